import { BLOCK_TAG_NAMES, type HtmlElement, type RuleContext, type Target } from '../../../src/rule-api.js';
import { attributeOf, leadsLine, tagDirectlyBefore } from './elements.js';

/** How an engine reads an element's content: as Markdown blocks, as inline Markdown alone, or not at all. */
export type ContentMode = 'block' | 'span' | 'raw';

export const endsAtBlankLine = (target: Target): boolean => target.htmlBlockEnd === 'blank-line';

type Surroundings = Pick<RuleContext, 'document' | 'site'>;

/**
 * Follows the engines that end raw HTML at a closing tag. The document's lines say what CommonMark makes of an element,
 * and this says what the others do.
 */
export class Reader {
  readonly #context: Surroundings;
  readonly #modes = new Map<Target, Map<HtmlElement, ContentMode>>();

  constructor(context: Surroundings) {
    this.#context = context;
  }

  /** How the content of the element is read. With no element, that of the page. */
  modeOf(element: HtmlElement | undefined, target: Target): ContentMode {
    if (!element) return 'block';
    const modes = this.#modes.get(target) ?? new Map<HtmlElement, ContentMode>();
    const mode = modes.get(element) ?? this.#findMode(element, target);
    this.#modes.set(target, modes.set(element, mode));
    return mode;
  }

  /** Whether the engine takes the element as a block of its own, and not as part of a paragraph. */
  startsBlock({ name, open, close }: HtmlElement, target: Target): boolean {
    if (!target.keepsRaw(name)) return false;
    const { document } = this.#context;
    const line = document.lineAt(open.range[0]);
    if (target.matchesTagsByMargin) {
      const isLowerCase = [open, close ?? open].every(({ nameRange }) => document.getText(nameRange) === name);
      return isLowerCase && line.indent === 0 && leadsLine(open, document);
    }
    if (!target.htmlInContainers && (line.prefix.length >= 4 || line.prefix.includes('>'))) return false;
    if (leadsLine(open, document)) return target.htmlInContainers || line.continued === line.container;
    const before = tagDirectlyBefore(open, document);
    if (!before || open.inline || !BLOCK_TAG_NAMES.has(before.name)) return false;
    return target.markdownAttribute?.mustLeadLine !== 'opening' || (before.closing && !before.element?.parent);
  }

  /** The mode that the element's `markdown` attribute asks for, if the engine understands it. */
  askedMode(element: HtmlElement, target: Target): ContentMode | undefined {
    const rules = target.markdownAttribute;
    const attribute = attributeOf(element, 'markdown');
    if (!rules || !attribute || this.missingExtension(target)) return undefined;
    const value = attribute.value ?? (rules.bare ? '1' : '');
    if (value === '1' || (rules.bare && value === 'markdown')) return rules.defaultMode(element.name);
    return value === 'block' || value === 'span' ? value : value === '0' ? 'raw' : undefined;
  }

  /** The extension that the site must turn on before the `markdown` attribute does anything. */
  missingExtension({ markdownAttribute }: Target): string | undefined {
    const extension = markdownAttribute?.extension;
    const isOff = extension && this.#context.site.markdownExtensions()?.includes(extension) === false;
    return isOff ? extension : undefined;
  }

  #findMode(element: HtmlElement, target: Target): ContentMode {
    const rules = target.markdownAttribute;
    const around = this.modeOf(element.parent, target);
    const asked = this.askedMode(element, target);
    if (around === 'raw') return rules && !rules.onEveryAncestor ? (asked ?? 'raw') : 'raw';
    if (this.startsBlock(element, target)) {
      if (around === 'span' && !rules?.onEveryAncestor) return around;
      const mode = asked ?? this.#unaskedMode(element, target);
      return around === 'span' && mode === 'block' ? 'span' : mode;
    }
    if (!target.keepsRawInline(element.name) || (rules && this.#holdsBlankLine(element))) return around;
    return asked === 'span' ? 'span' : 'raw';
  }

  #unaskedMode({ name }: HtmlElement, { markdownAttribute: rules }: Target): ContentMode {
    return rules && !rules.extension && this.#context.site.parsesBlockHtml() ? rules.defaultMode(name) : 'raw';
  }

  #holdsBlankLine({ range }: HtmlElement): boolean {
    const { document } = this.#context;
    return document.lineAt(range[0]).block !== document.lineAt(range[1] - 1).block;
  }
}

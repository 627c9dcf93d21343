import { BLOCK_TAG_NAMES, type HtmlElement, type Target } from '../../src/rule-api.js';
import type { Page } from './page.js';
import { askedMode, type ContentMode } from './markdown-attribute.js';
import { tagDirectlyBefore } from './tags-on-lines.js';

// The document's lines say what CommonMark makes of an element. This follows the engines that end it at a closing tag.

const knownModes = (): Map<HtmlElement, Map<Target, ContentMode>> => new Map();

/** How the content of the element is read. With no element, that of the page. */
export function modeOf(element: HtmlElement | undefined, target: Target, page: Page): ContentMode {
  if (!element) return 'block';
  const known = page.document.memo(knownModes);
  const modes = known.get(element) ?? new Map<Target, ContentMode>();
  const mode = modes.get(target) ?? findMode(element, target, page);
  known.set(element, modes.set(target, mode));
  return mode;
}

/** Whether the engine takes the element as a block of its own, and not as part of a paragraph. */
export function startsBlock({ name, open, close }: HtmlElement, target: Target, { document }: Page): boolean {
  if (!target.keepsRaw(name)) return false;
  const line = document.lineAt(open.range[0]);
  if (target.matchesTagsByMargin) {
    const isLowerCase = [open, close ?? open].every(({ nameRange }) => document.getText(nameRange) === name);
    return isLowerCase && line.indent === 0 && document.leadsLine(open);
  }
  if (!target.htmlInContainers && (line.prefix.length >= 4 || line.prefix.includes('>'))) return false;
  if (document.leadsLine(open)) return target.htmlInContainers || line.continued === line.container;
  const before = tagDirectlyBefore(open, document);
  if (!before || open.inline || !BLOCK_TAG_NAMES.has(before.name)) return false;
  return target.markdownAttribute?.mustLeadLine !== 'opening' || (before.closing && !before.element?.parent);
}

function findMode(element: HtmlElement, target: Target, page: Page): ContentMode {
  const { document, site } = page;
  const { name, parent, range } = element;
  const rules = target.markdownAttribute;
  const around = modeOf(parent, target, page);
  const asked = askedMode(element, target, page);
  if (around === 'raw') return rules && !rules.onEveryAncestor ? (asked ?? 'raw') : 'raw';
  if (startsBlock(element, target, page)) {
    if (around === 'span' && !rules?.onEveryAncestor) return around;
    const parsesBlocks = document.parsesBlockHtmlAt(range[0]) ?? site.parsesBlockHtml();
    const mode = asked ?? (rules && !rules.extension && parsesBlocks ? rules.defaultMode(name) : 'raw');
    return around === 'span' && mode === 'block' ? 'span' : mode;
  }
  if (!target.keepsRawInline(name)) return around;
  const holdsBlankLine = document.lineAt(range[0]).block !== document.lineAt(range[1] - 1).block;
  return rules && holdsBlankLine ? around : asked === 'span' ? 'span' : 'raw';
}

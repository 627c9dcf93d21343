import { VOID_TAG_NAMES, type Document, type HtmlElement, type HtmlTag } from '../../../src/rule-api.js';
import { isBlockElement } from '../../shared/elements.js';
import { isKnownName } from '../../shared/element-names.js';
import { isCustomName, looksLikeText } from '../shared/tag-names.js';

/** `tag` is where the fault shows. `element` is the one that the author meant it to open or close. */
export type Imbalance =
  | { readonly kind: 'unclosed' | 'selfClosed' | 'implied'; readonly tag: HtmlTag; readonly element: HtmlElement }
  /** `<b><i></b></i>`, `<b><p></b></p>`, `<b>text<b/>`, `<b>text<b>` and `<a/>text</a>`. */
  | {
      readonly kind: 'crossed' | 'crossesBlock' | 'slashLast' | 'slashMissing' | 'slashInOpening';
      readonly tag: HtmlTag;
      readonly element: HtmlElement;
    }
  | { readonly kind: 'stray' | 'closesVoid'; readonly tag: HtmlTag; readonly element?: undefined };

/** The tags that lack a partner. Two that were meant as a pair give one fault. */
export function findImbalances(document: Document): Imbalance[] {
  const faults = new Set<Imbalance>();
  const waiting = new Map<string, Imbalance[]>();
  for (const tag of document.htmlTags) {
    let fault = faultOf(tag, document);
    if (!fault) continue;
    const sameName = waiting.get(tag.name) ?? [];
    const earlier = sameName.at(-1);
    const pair = earlier && asPair(earlier, fault, document);
    if (pair) {
      sameName.pop();
      faults.delete(earlier);
      fault = pair;
    } else if (fault.element) {
      sameName.push(fault);
      waiting.set(tag.name, sameName);
    }
    faults.add(fault);
  }
  return [...faults];
}

function faultOf(tag: HtmlTag, document: Document): Imbalance | undefined {
  const { name, element, closing } = tag;
  const isForeign = element ? element.foreign : document.elementAt(tag.range[0])?.foreign;
  if (tag.inAlternativeBranch) return undefined;
  if (closing) {
    if (element) return undefined;
    return { kind: VOID_TAG_NAMES.has(name) ? 'closesVoid' : 'stray', tag };
  }
  const isComponent = tag.component === true && !looksLikeText(tag, document);
  if (!element || !(isKnownName(name) || isCustomName(name) || isForeign || isComponent)) return undefined;
  if (element.end === 'self-closed') return isForeign ? undefined : { kind: 'selfClosed', tag, element };
  return element.end === 'unclosed' || element.end === 'implied' ? { kind: element.end, tag, element } : undefined;
}

function asPair({ kind, element }: Imbalance, later: Imbalance, document: Document): Imbalance | undefined {
  const { tag } = later;
  if (!element) return undefined;
  const inOneBlock = document.lineAt(element.range[0]).block === document.lineAt(tag.range[0]).block;
  if (later.kind === 'selfClosed') {
    const isTypo = (kind === 'unclosed' || kind === 'implied') && inOneBlock && tag.attributes.length === 0;
    return isTypo ? { kind: 'slashLast', tag, element } : undefined;
  }
  if (later.kind === 'unclosed') {
    // "Pass an <object> or another <object>" has two placeholders.
    const endsText = /\S/.test(document.masked[tag.range[0] - 1] ?? '') || !tag.inline;
    const mayBePair = tag.name !== 'div' && (isKnownName(tag.name) || element.open.attributes.length > 0);
    const isTypo = kind === 'unclosed' && inOneBlock && endsText && tag.attributes.length === 0 && mayBePair;
    return isTypo ? { kind: 'slashMissing', tag, element } : undefined;
  }
  if (later.kind !== 'stray') return undefined;
  if (kind === 'selfClosed') return { kind: 'slashInOpening', tag: element.open, element };
  const { parent } = element;
  if (kind === 'implied' && parent?.close && !isBlockElement(parent) && parent.range[1] <= tag.range[0])
    return { kind: 'crossesBlock', tag: parent.close, element: parent };
  return kind === 'unclosed' && element.parent ? { kind: 'crossed', tag, element } : undefined;
}

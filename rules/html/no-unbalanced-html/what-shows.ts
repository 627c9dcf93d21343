import type { Document, HtmlElement, HtmlTag, Target } from '../../../src/rule-api.js';
import { hasUnknownEngine, type Page } from '../../shared/page.js';
import { startsBlock } from '../../shared/content-mode.js';
import { namesIn } from '../../shared/elements.js';
import { looksLikeText } from '../shared/tag-names.js';
import type { Imbalance } from './imbalances.js';

/** Without attributes, these change nothing about what is inside them. */
const PLAIN_NAMES = namesIn('a article div section span');

/** Some faults show only where the engine pairs the tags itself. */
export function enginesFor({ kind, tag, element }: Imbalance, page: Page): readonly Target[] {
  const { targets } = page;
  if (kind === 'closesVoid') return targets.filter((target) => target.rebuildsHtml);
  // A browser opens a `tbody` by itself, and these two do not.
  if (kind === 'slashInOpening' || tag.endsImpliedElement)
    return targets.filter((target) => target.rebuildsHtml || target.vue);
  if (kind === 'selfClosed') {
    const ignoresSlash = (target: Target): boolean =>
      !target.vue && (!target.rebuildsHtml || target.keepsRaw(tag.name));
    return hasUnknownEngine(page) ? [] : targets.filter(ignoresSlash);
  }
  if (kind !== 'implied') return targets;
  const waitsForEndTag = (target: Target): boolean =>
    target.rebuildsHtml || (!element.parent && startsBlock(element, target, page));
  const swallows = (target: Target): boolean =>
    !tag.inline && waitsForEndTag(target) && !page.document.memo(closedByCount).has(tag);
  return targets.filter((target) => target.vue || (target.markdownAttribute && swallows(target)));
}

/** In `<p><p>a</p></p>` a browser ends the first at the second. An engine that counts tags finds an end for both. */
function closedByCount({ htmlTags }: Document): Set<HtmlTag> {
  const closed = new Set<HtmlTag>();
  const waiting = new Map<string, HtmlTag[]>();
  for (const tag of htmlTags) {
    const open = waiting.get(tag.name) ?? [];
    waiting.set(tag.name, open);
    const partner = tag.closing ? open.pop() : undefined;
    if (partner) closed.add(partner);
    else if (!tag.closing && !tag.selfClosing) open.push(tag);
  }
  return closed;
}

/** The engine repairs the page, and what comes out looks as the author meant it. */
export function goesUnseen({ kind, tag, element }: Imbalance, engines: readonly Target[], document: Document): boolean {
  if (!engines.every((target) => target.repairsHtml)) return false;
  // `<p/>` makes a gap, and the next block ends it.
  if (kind === 'selfClosed' && tag.name === 'p') return true;
  // A stray `</p>` is repaired with an empty paragraph.
  if (!element) return tag.name !== 'p';
  if (kind === 'crossed' || kind === 'crossesBlock') return true;
  if (tag.inline && looksLikeText(tag, document) && kind === 'unclosed') return false;
  return changesNothing(element) || endsWithItsCell(element);
}

function changesNothing({ name, open }: HtmlElement): boolean {
  return PLAIN_NAMES.has(name) && open.attributes.every((each) => each.name === 'id' || each.name === 'name');
}

function endsWithItsCell({ parent }: HtmlElement): boolean {
  return parent?.name === 'td' || parent?.name === 'th';
}

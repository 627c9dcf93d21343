import type { Document } from '../document/document.js';
import type { Comment } from '../document/html/types.js';
import { byRange, indexAt, type Range, type Spanned } from '../document/position.js';
import { changedPart } from './changed-part.js';
import type { Message } from './messages.js';
import type { PageEnvironment } from './settings.js';

const SAYS_GENERATED =
  /\bauto(?:matic(?:ally)?)?[- _]?gen(?:erated)?\b|@generated|\b(?:is|was|are|been|file|code|machine)[- ]generated\b|^\W*generated\b|\bgenerated (?:by|from|with|using|file|automatically)\b|\b(?:do not|don['’]t|never) (?:(?:manually|directly|hand)[- ])?(?:edit|modify)\b(?! (?:or \w+ )?(?:this|the) (?:comment|line|heading))|(?:\bnot|n['’]t|\bnever) (?:to )?be (?:\w+ly |hand[- ])?(?:edited|modified)\b|\b(?:not|never|n['’]t) (?:update|change) (?:\w+ ){0,2}(?:manually|directly|by hand)\b|\bwill be (?:overwritten|regenerated|lost)\b|自动生成|自動生成|请勿(?:手动)?(?:编辑|修改)/im;
/** In visible text the words may be the page's topic, so the sentence must be about the page itself. */
const PAGE_SAYS_GENERATED =
  /^[\W\d]{0,20}(?:(?:note|warning|important|caution)\W{1,12})?(?:(?:this|the) (?:\w+ )?(?:file|page|document(?:ation)?|readme|changelog|report)\S* (?:is|was|has been) (?:auto(?:matically)?[- ]?)?generated\b|(?:auto(?:matically)?[- ]?|code )?generated (?:by|from|with|using)\b|do not (?:edit|modify) this (?:file|page|doc))/im;
const FRONT_MATTER_SAYS_GENERATED = /^(?:auto[-_]?)?generated\s*[:=]\s*(?!["']?false)\S/im;
/** A notice stands at the head or the foot of a page. */
const EDGE_LINES = 6;

const START_WORD = /(?<![a-z])(?:begin(?:ning)?|start)(?![a-z])/i;
const END_WORD = /(?<![a-z])(?:end|stop)(?![a-z])|^\s*\/|(?<=^[a-z]{3,20})stop$/i;
/** These pairs mark text for a linter, a formatter or an include, and people write what is between them. */
const MARKS_WRITTEN_TEXT =
  /ignore|lint|mdproof|vale|spell|8<|tabs?:|\b(?:end)?region\b|anchor|snippet|include|exclude/i;

/** Takes the fixes off findings in text that a script writes: it would undo them, or its check would fail. */
export function withoutBarredFixes(
  messages: Message[],
  document: Document,
  { isReadOnly }: PageEnvironment,
): Message[] {
  if (!messages.some(({ fix }) => fix)) return messages;
  const regions = isReadOnly || isGenerated(document) ? undefined : generatedRegions(document);
  for (const message of messages) {
    if (!message.fix) continue;
    const [start, end] = changedPart(document.text, message.fix).range;
    const region = regions?.[indexAt(regions, end - 1)];
    if (!regions || (region && start < region.range[1])) delete message.fix;
  }
  return messages;
}

function isGenerated({ frontMatter, lines }: Document): boolean {
  const notes = frontMatter?.value.match(/^[ \t]*#.*/gm)?.join('\n') ?? '';
  if (SAYS_GENERATED.test(notes) || FRONT_MATTER_SAYS_GENERATED.test(frontMatter?.value ?? '')) return true;
  const written = lines.filter((line) => !line.blank && !line.isCode && line.start >= (frontMatter?.range[1] ?? 0));
  const edges = [...written.slice(0, EDGE_LINES), ...written.slice(-EDGE_LINES / 2)].filter(
    (line) => !line.block?.first.content.startsWith('<!--'),
  );
  return edges.some((line) => PAGE_SAYS_GENERATED.test(line.text.replace(/<\/?\w[^<>]*>/g, '')));
}

/** In source order, and without overlaps. */
function generatedRegions(document: Document): Spanned[] {
  const regions: Spanned[] = [];
  const waiting = new Map<string, Comment>();
  const paired = new Set<Comment>();
  for (const comment of document.comments) {
    const name = markerName(comment.value);
    const lead = leadOf(comment.value);
    const opening = END_WORD.test(lead) ? waiting.get(name) : undefined;
    if (!opening) {
      waiting.set(name, comment);
      // An end with no name, such as `END` or Cog's `[[[end]]]`, belongs to the last start.
      if (START_WORD.test(lead) || lead.startsWith('[[[')) waiting.set('', comment);
      continue;
    }
    waiting.delete(name);
    paired.add(opening).add(comment);
    const isWritten = MARKS_WRITTEN_TEXT.test(leadOf(opening.value)) && !SAYS_GENERATED.test(opening.value);
    if (!isWritten) regions.push({ range: [opening.range[0], comment.range[1]] });
  }
  for (const comment of document.comments) {
    if (paired.has(comment) || !SAYS_GENERATED.test(comment.value)) continue;
    regions.push({ range: reachOfNotice(comment, regions, document) });
    if (regions.at(-1)?.range[1] === Infinity) break;
  }
  return merged(regions);
}

/** A notice that stands by a marked region is about that. Any other covers the rest of the page, or all of it. */
function reachOfNotice({ range, value }: Comment, regions: readonly Spanned[], { text }: Document): Range {
  const isAtRegion = regions.some(
    ({ range: [start, end] }) => range[0] < end && (range[0] >= start || text.slice(range[1], start).trim() === ''),
  );
  if (isAtRegion) return range;
  const isAboutAll = /\b(?:file|page|document|readme|above)\b/i.test(value) || text.slice(range[1]).trim() === '';
  return [isAboutAll && !/\bbelow\b/i.test(value) ? -1 : range[0], Infinity];
}

/** The part of a marker before its options or its explanation. */
const leadOf = (value: string): string =>
  value
    .trim()
    .slice(0, 200)
    .split(/\s[-–—(]|[\r\n(]/)[0] ?? '';

/** What a pair has in common: `toc` for `toc` and `tocstop`, `docs` for `BEGIN_DOCS` and `END_DOCS`. */
function markerName(value: string): string {
  const words = leadOf(value)
    .replace(END_WORD, ' ')
    .replace(START_WORD, ' ')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return words?.find((word) => word !== 'of' && word !== 'the') ?? '';
}

function merged(regions: readonly Spanned[]): Spanned[] {
  const joined: { range: [number, number] }[] = [];
  for (const { range } of regions.toSorted(byRange)) {
    const last = joined.at(-1);
    if (last && range[0] <= last.range[1]) last.range[1] = Math.max(last.range[1], range[1]);
    else joined.push({ range: [...range] });
  }
  return joined;
}

import { itemAt, type Document, type Line, type Range, type Target } from '../../../src/rule-api.js';
import { hasUnknownEngine, type Page } from '../../shared/page.js';
import { isKnownName } from '../../shared/element-names.js';

/** An opening tag that the page's parser, or that of an engine, does not take for one. */
export interface MalformedTag {
  readonly name: string;
  readonly range: Range;
  readonly shownOn: readonly Target[];
  /** The tag without its slips, when they are of a known kind. */
  readonly mended: string | undefined;
}

/** `i <n and a = 1` is a comparison, so the first value must have a quote mark or belong to a common attribute. */
const FIRST_VALUE = String.raw`(?:[\w:-]{1,30}\s+){0,3}(?:[\w:@.-]{1,40}=["'“”„‘{]|(?:href|src|class|style|id|name|width|height|align|alt)\s?=)`;
const START = new RegExp(String.raw`(?<!\\)<(?:([a-z][a-z\d]{0,9})\s+${FIRST_VALUE}| ?(a|img)\s*(?:href|src)=)`, 'gi');

const TAG = {
  quoted:
    /<[a-z][a-z\d]*(?:[ \t\r\n]+[\p{L}_:][\p{L}\p{N}_.:-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[\p{L}\p{N}_]+))?)*\s*\/?>/iuy,
  loose: /<[a-z][^<>]*>/iy,
};

/** Keeps the time of the replacements bounded. */
const LONGEST_MENDED = 2000;

export function findMalformedTags(page: Page): MalformedTag[] {
  const { document, targets } = page;
  const readsEveryTag = targets.some((target) => target.tagSyntax === 'quoted');
  const found: MalformedTag[] = [];
  for (const { index: start, 1: spaced, 2: glued } of document.masked.matchAll(START)) {
    const name = (spaced ?? glued ?? '').toLowerCase();
    const line = document.lineAt(start);
    if (!isKnownName(name) || line.isCode || !line.block) continue;
    const tag = itemAt(document.htmlTags, start);
    const isRead = tag?.range[0] === start;
    if (isRead ? !readsEveryTag : tag !== undefined || !isInProse(start, line, document)) continue;
    const range = tag?.range ?? extentOf(start, line, document);
    const shows = (target: Target): boolean => {
      const syntax = hasUnknownEngine(page) ? 'loose' : target.tagSyntax;
      if (!syntax) return !isRead;
      return !startsTag(TAG[syntax], document.masked, start);
    };
    const shownOn = isBeyondJudgement(range, line, document) ? [] : targets.filter(shows);
    if (!isRead || shownOn.length > 0) found.push({ name, range, shownOn, mended: mend(document.getText(range)) });
  }
  return found;
}

function startsTag(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

function isInProse(offset: number, { kind }: Line, document: Document): boolean {
  if (kind === 'html' || document.isInCode(offset) || itemAt(document.comments, offset)) return false;
  return !document.inlineTokenAt(offset, 'resource', 'definition', 'image');
}

/** Up to its `>`, or else to the next tag or the end of its line. */
function extentOf(start: number, line: Line, { masked }: Document): Range {
  const stop = /[<>]|$/g;
  stop.lastIndex = start + 1;
  const at = stop.exec(masked)?.index ?? masked.length;
  const isClosed = masked[at] === '>' && at < (line.block?.last.end ?? line.end);
  return [start, isClosed ? at + 1 : Math.min(at, line.end)];
}

function isBeyondJudgement(range: Range, line: Line, document: Document): boolean {
  // `<div class="a" ...>` and `<a href={url}>` are samples or JSX, and a template may print any attribute.
  const outsideValues = document.getText(range).replace(/"[^"]*"|'[^']*'/g, '""');
  if (/\s(?:\.\.\.|…)|=\s*\{/.test(outsideValues) || document.isMasked(range)) return true;
  // The marks of a quote stand between its attributes.
  return range[1] > line.end && line.prefix.includes('>');
}

function mend(source: string): string | undefined {
  if (source.length > LONGEST_MENDED) return undefined;
  const mended = source
    .replace(/("[^"]*")|[^\S \t\r\n]+ ?|\p{Cf}/gu, (odd, quoted?: string) => quoted ?? (odd.trim() === '' ? ' ' : ''))
    .replace(/^< ?(a|img)\s*(?=href=|src=)/i, '<$1 ')
    .replace(/=[“”„]([^“”"<>]*)[“”"]|="([^“”"<>]*)[“”](?=[\s/>])/g, '="$1$2"')
    .replace(/=""([^"<>\s][^"<>]*)""/g, '="$1"')
    .replace(/(="[^"]*")(?:[,;]\s*|"(?=[\s/>])\s*)?(\s*)/g, (_, value: string, space: string) => value + (space || ' '))
    .replace(/("[^"]*"|'[^']*')|=([^\s"'<>]+?)(?=\s|\/?>$)/g, (whole, quoted, value: string) =>
      quoted ? whole : `="${value}"`,
    )
    .replace(/\s*\/\s*>$/, ' />')
    .replace(/\s+>$/, '>');
  return mended !== source && startsTag(TAG.quoted, mended, 0) ? mended : undefined;
}

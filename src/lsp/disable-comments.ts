import type { Document } from '../document/document.js';
import { nextWithText, previousWithText, type Line } from '../document/scan/line.js';
import type { Fix } from '../engine/messages.js';

/** One way to turn a rule off at a line. Whether it works there is for a lint of the result to show. */
export interface Disabling {
  readonly scope: 'line' | 'block';
  readonly fixes: readonly Fix[];
}

const insert = (offset: number, text: string): Fix => ({ range: [offset, offset], text });

/** The ways that leave the published page as it is, the best first. */
export function waysToDisable(document: Document, line: Line, ruleId: string): Disabling[] {
  if (line.kind === 'frontMatter') return [];
  const isMdx = document.dialect.mdx !== undefined;
  const inText = (words: string): string => (isMdx ? `{/* ${words} */}` : `<!-- ${words} -->`);
  // Every engine hides a link comment between blocks, and it leaves no trace in the HTML.
  const alone = (words: string): string => (isMdx ? inText(words) : `[//]: # (${words})`);
  const lineEnding = line.ending || (line.previous?.ending ?? '\n');
  const gap = lineEnding.repeat(2);

  const ways: Disabling[] = [];
  const add = (scope: Disabling['scope'], ...fixes: Fix[]): number => ways.push({ scope, fixes });
  const listEnd = endOfRuleList(line, 'line') ?? endOfRuleList(previousWithText(line), 'next-line');
  if (listEnd !== undefined) add('line', insert(listEnd, `, ${ruleId}`));
  if (startsBlock(line)) add('line', insert(line.start, alone(`mdproof-disable-next-line ${ruleId}`) + gap));
  const end = placeForComment(line, document);
  if (end !== undefined) add('line', insert(end, ` ${inText(`mdproof-disable-line ${ruleId}`)}`));

  let [first, last] = [line, line];
  while (first.previous && !startsBlock(first)) first = first.previous;
  for (let next = nextWithText(last); next && !startsBlock(next); next = nextWithText(last)) last = next;
  for (const form of new Set([alone, inText])) {
    const [opening, closing] = [form(`mdproof-disable ${ruleId}`), form(`mdproof-enable ${ruleId}`)];
    add('block', insert(first.start, opening + gap), insert(last.end, gap + closing));
  }
  return ways;
}

function endOfRuleList(line: Line | undefined, directive: 'line' | 'next-line'): number | undefined {
  const match = new RegExp(`mdproof-disable-${directive}(?:[ ,]+[\\w@][\\w@/.-]*)+`).exec(line?.text ?? '');
  return line && match ? line.start + match.index + match[0].length : undefined;
}

/** Whether a block of its own can go right above the line, without cutting a list, a quote or code in two. */
function startsBlock(line: Line): boolean {
  const { previous, block, container } = line;
  if (line.blank || line.continued || (block && block.first !== line)) return false;
  if (!previous || previous.kind === 'frontMatter') return true;
  if (previous.kind !== 'blank') return false;
  if (!container) return true;
  const outermost = (each: Line['container']): Line['container'] => (each?.parent ? outermost(each.parent) : each);
  const { type } = outermost(container) ?? container;
  return type !== 'definitionDetails' && outermost(previousWithText(line)?.container)?.type !== type;
}

/** The end of a line's text: before a hard break, and inside the last cell of a row. A heading's ID would change. */
function placeForComment(line: Line, { masked, dialect }: Document): number | undefined {
  const takesComment = line.kind === 'paragraph' || line.kind === 'table' || (line.kind === 'html' && !dialect.mdx);
  const content = masked.slice(line.textStart, line.end);
  // Nothing may follow a link definition, the delimiter row, the mark of an alert, an attribute list or a lone tag.
  const mustEndLine = /^\[[^\]]*\]:|^[-|:\s]*$|^\[![\w-]+\]|\}\s*$|^<[^<>]*>\s*$/.test(content);
  if (!takesComment || mustEndLine) return undefined;
  const text = line.content.trimEnd().replace(line.kind === 'table' ? /(?<!\\)\|$/ : /\\$/, '');
  return line.textStart + text.trimEnd().length;
}

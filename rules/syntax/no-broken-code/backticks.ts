import { guessCodeSpans, type Range, type ReportDescriptor } from '../../../src/rule-api.js';
import type { Search } from '../../shared/inline-tokens.js';
import type { Check } from '../../shared/page.js';
import { enginesWhere } from '../shared/engines.js';
import { isSample, passagesWith, type Passage } from '../shared/passages.js';
import type { MessageId } from './messages.js';
import { isMeantToShow } from './other-meanings.js';

type Problem = ReportDescriptor<MessageId>;

/** A span on one line, with no space inside its opening backtick, is passed over. */
const SUSPECTS: Search = { pattern: /`[^`\s][^`\r\n]*(?<!\\)`(?!`)|(`)/g, where: (match) => match[1] !== undefined };
/** Characters that are typed in place of a backtick. */
const LOOKALIKE = /^[^\s`'´‘’｀·]{1,80}['´‘’｀·](?![\p{L}\p{N}])/u;

export function checkBackticks(check: Check<MessageId>): void {
  for (const passage of passagesWith(check.document, SUSPECTS)) {
    const problem = passage.isCell || !passage.text.includes('`') ? undefined : fenceInText(passage);
    const found = problem ?? strayBacktick(passage, check) ?? loneBacktick(passage, check);
    if (found) check.report(found);
  }
}

/** "Run it: ```sh", with the code on the lines below. */
function fenceInText(passage: Passage): Problem | undefined {
  const { index = -1, 0: fence = '' } = /(?<=[^\s`] ?)`{3,}(?=[\w-]{2,20}[ \t]*\r?$)/m.exec(passage.text) ?? {};
  if (index < 0 || !passage.shows(index)) return undefined;
  const { document } = passage;
  const range = passage.rangeOf(index, index + fence.length);
  const gap: Range = [range[0] - Number(passage.text[index - 1] === ' '), range[0]];
  const lineBreak = document.lineEnding + document.lineAt(range[0]).prefix;
  return {
    range,
    extent: [range[0], document.text.indexOf(fence, range[1]) + 1 || range[1]],
    messageId: 'fenceInText',
    suggest: [{ messageId: 'ownLine', fix: (fixer) => fixer.replaceTextRange(gap, lineBreak) }],
  };
}

function strayBacktick(passage: Passage, check: Check<MessageId>): Problem | undefined {
  const { source, text } = passage;
  const strays = Array.from(text.matchAll(/`+/g), ({ index, 0: run }): Range => [index, index + run.length]);
  const [first, second] = strays;
  // The engines differ on where a fence may stand.
  if (!first || passage.mayPrint('`') || /^[ \t]*`{3,}[^`\n]*$/m.test(source)) return undefined;
  const spans = guessCodeSpans(source, [0, first[0]]);
  // Where a lone backtick is text, the others pair as they should.
  if (spans.some(([from]) => isLone(source, from)) && !check.targets.some((target) => target.loneBacktickOpens))
    return undefined;
  // The backtick that is left over is often not the one at fault: an earlier span has taken a wrong partner.
  const slipped = first[1] - first[0] === 1 ? spans.find((span) => hasSlipped(source, span)) : undefined;
  const stray = slipped ? first : strays.find((run) => !isMeantToShow(passage, run));
  if (!stray || !passage.shows(stray[0])) return undefined;
  const extent = passage.rangeOf((slipped ?? stray)[0], (strays.at(-1) ?? stray)[1]);
  if (slipped) return { ...causeOfSlip(passage, slipped), extent };
  const isPair = stray === first && second && /^[^\r\n]{0,80}[^\s(]$/.test(source.slice(first[1], second[0]));
  return { ...(isPair ? unequalRuns(passage, first, second) : unpaired(passage, stray)), extent };
}

function causeOfSlip(passage: Passage, [from, to]: Range): Problem {
  if (passage.source[to - 2] === '\\') return escapedBacktick(passage, from);
  const longer = /`{2,}/.exec(passage.source.slice(from + 1, to - 1));
  if (!longer) return unpaired(passage, [from, from + 1]);
  const closer = from + 1 + longer.index;
  return unequalRuns(passage, [from, from + 1], [closer, closer + longer[0].length]);
}

const isLone = (source: string, at: number): boolean =>
  /^\s`\s$/.test((source[at - 1] ?? ' ') + source.slice(at, at + 2));

/** In "`a and `b`" the parser pairs the first two. Such a span ends in a space or a bracket, right before a word. */
function hasSlipped(source: string, [from, to]: Range): boolean {
  if (source[from + 1] === '`') return false;
  const [last, next] = [source.charAt(to - 2), source.charAt(to)];
  if (last === '\\') return to - from > 3 || /\S/.test(next);
  return /[^\s.,:;)，。]/.test(next) && (/[\s(（，、：]/.test(last) || (/\p{Lo}/u.test(last) && /\w/.test(next)));
}

function unpaired(passage: Passage, [from, to]: Range): Problem {
  const { source } = passage;
  const range = passage.rangeOf(from, to);
  const run = source.slice(from, to);
  const after = source.slice(to, to + 100);
  const opens = !/[\w)\]]/.test(source.charAt(from - 1)) && /^[^\s,.)]/.test(after);
  const mistyped = opens ? LOOKALIKE.exec(after)?.[0] : undefined;
  const word = opens
    ? /^[!-_a-~]*[\w/>]/.exec(after)?.[0]
    : /[\w./-]+(?:\(\))?$/.exec(source.slice(Math.max(0, from - 100), from))?.[0];
  const code = mistyped?.slice(0, -1) ?? word;
  const at = opens ? range[1] + (code?.length ?? 0) : range[0] - (code?.length ?? 0);
  const place: Range = [at, at + Number(mistyped !== undefined)];
  const isEditable = code !== undefined && !passage.document.isMasked([Math.min(at, range[0]), Math.max(at, range[1])]);
  return {
    range,
    messageId: 'unpaired',
    suggest: [
      {
        messageId: 'closeAfterWord',
        data: { code: code ?? '' },
        fix: (fixer) => (isEditable ? fixer.replaceTextRange(place, run) : null),
      },
      { messageId: 'removeBacktick', fix: (fixer) => fixer.removeRange(range) },
    ],
  };
}

function unequalRuns(passage: Passage, opener: Range, closer: Range): Problem {
  const [opening, closing] = [opener[1] - opener[0], closer[1] - closer[0]];
  const longer = passage.rangeOf(...(opening > closing ? opener : closer));
  const run = '`'.repeat(Math.min(opening, closing));
  return {
    range: passage.rangeOf(opener[0], closer[1]),
    messageId: 'unequal',
    data: { opening, closing },
    suggest: [{ messageId: 'equalise', fix: (fixer) => fixer.replaceTextRange(longer, run) }],
  };
}

function escapedBacktick(passage: Passage, from: number): Problem {
  const [span = '`', code] = /^`((?:\\`|[^`\r\n])*?)(?<!\\)`/.exec(passage.source.slice(from)) ?? [];
  const range = passage.rangeOf(from, from + span.length);
  const bare = code?.replaceAll('\\`', '`') ?? '';
  const padding = /^`|`$/.test(bare) ? ' ' : '';
  const doubled = `\`\`${padding}${bare}${padding}\`\``;
  const isEditable = code !== undefined && !bare.includes('``') && !passage.document.isMasked(range);
  return {
    range,
    messageId: 'escaped',
    suggest: [
      { messageId: 'doubleBackticks', fix: (fixer) => (isEditable ? fixer.replaceTextRange(range, doubled) : null) },
    ],
  };
}

/** "Call ` map` here" is code on most engines. */
function loneBacktick(passage: Passage, check: Check<MessageId>): Problem | undefined {
  const engines = enginesWhere(check, (target) => !target.loneBacktickOpens);
  const { source, document } = passage;
  if (engines === '' || passage.text.includes('`')) return undefined;
  const span = guessCodeSpans(source, [0, source.length]).find(([from]) => isLone(source, from));
  if (!span || !document.inlineTokenAt(passage.start + span[0], 'codeText')) return undefined;
  const range = passage.rangeOf(...span);
  const code = document.getText(range).slice(1, -1).trim();
  if (code === '' || isSample(document, range[0])) return undefined;
  const trimmed = /[\r\n]/.test(document.getText(range)) ? undefined : `\`${code}\``;
  return {
    range,
    messageId: 'lone',
    data: { engines },
    suggest: [{ messageId: 'removeSpace', fix: (fixer) => (trimmed ? fixer.replaceTextRange(range, trimmed) : null) }],
  };
}

// Where a page uses syntax that only some engines have.

import type { Document, FixFunction, Line, OptionalSyntax, Range } from '../../../src/rule-api.js';
import { findTokens } from '../../shared/inline-tokens.js';
import { maskedContent, textRangeOf } from '../../shared/lines.js';
import { skipSpacesBack } from '../../shared/spaces.js';
import { isShownAsProse, linesMatching } from '../shared/suspect-lines.js';
import { alertsOf, asBoldLabel } from './alerts.js';

export interface Use {
  readonly range: Range;
  readonly suggest?: readonly {
    readonly messageId: 'anchor' | 'remove' | 'bold' | 'html';
    readonly fix: FixFunction;
  }[];
}

interface Syntax {
  /** As a message names it. */
  readonly noun: string;
  /** What to do on an engine to which it cannot be added. */
  readonly advice: string;
  /** A page with none of these has no use of it. */
  readonly triggers: readonly string[];
  readonly find: (document: Document) => Iterable<Use>;
}

export const SYNTAXES: Readonly<Record<Exclude<OptionalSyntax, 'displayMath'>, Syntax>> = {
  headingId: {
    noun: 'heading ID',
    advice: 'Remove it, or use <a id="…"></a>.',
    triggers: ['{#', '{ #'],
    find: headingIds,
  },
  colonAttributes: {
    noun: 'attribute list',
    advice: 'Remove it, or use HTML.',
    triggers: ['{:'],
    find: colonAttributes,
  },
  spanAttributes: { noun: 'attribute list', advice: 'Remove it, or use HTML.', triggers: ['){'], find: spanAttributes },
  admonition: {
    noun: 'admonition',
    advice: 'Only MkDocs has these. Use a quote.',
    triggers: ['!!!', '???', '=== "'],
    find: admonitions,
  },
  container: { noun: '":::" block', advice: 'Use a quote or HTML.', triggers: [':::'], find: containers },
  alert: { noun: 'alert marker', advice: 'Use bold text.', triggers: ['[!'], find: alerts },
  footnote: { noun: 'footnote', advice: 'Put the note in the text.', triggers: ['[^'], find: footnotes },
  task: { noun: 'check box', advice: 'Use a plain list.', triggers: ['[ ] ', '[x] ', '[X] '], find: tasks },
  strikethrough: { noun: '"~~"', advice: 'Use <del>.', triggers: ['~~'], find: strikethroughs },
  frontMatter: { noun: 'front matter', advice: 'Remove it.', triggers: [''], find: frontMatter },
};

const removal = (range: Range): NonNullable<Use['suggest']>[number] => ({
  messageId: 'remove',
  fix: (fixer) => fixer.removeRange(range),
});

function* headingIds(document: Document): Generator<Use> {
  for (const line of linesMatching(document, /\{ ?#[^\s{}]+(?: [^{}\r\n]{0,200})?\}[ \t#]*$/gm)) {
    const match =
      line.kind === 'heading'
        ? /(?<![\\$#])\{ ?#([^\s{}]+)[^{}]*\}(?=[ \t#]*$)/.exec(maskedContent(document, line))
        : null;
    if (!match) continue;
    const range: Range = [line.textStart + match.index, line.textStart + match.index + match[0].length];
    const spaced: Range = [skipSpacesBack(document.text, range[0]), range[1]];
    if (!isShownAsProse(document, range[0])) continue;
    const anchor: FixFunction = (fixer) => fixer.replaceTextRange(spaced, `<a id="${match[1] ?? ''}"></a>`);
    yield { range, suggest: [{ messageId: 'anchor', fix: anchor }, removal(spaced)] };
  }
}

/** Attributes stand on a line of their own, at the end of a heading, or right after a span. `{:ok, a}` is Elixir. */
function* colonAttributes(document: Document): Generator<Use> {
  for (const { 0: list, index } of document.masked.matchAll(
    /\{: ?(?:[.#][\w-]|[\w-]+=["'\w]|toc\})[^{}\r\n]{0,300}\}?/g,
  )) {
    const range: Range = [index, index + list.length];
    const line = document.lineAt(index);
    const isPlaced =
      line.isAttributeList || /[)\]*_`>]/.test(document.masked.charAt(index - 1)) || document.endsLine(range);
    if (list.endsWith('}') && isPlaced && isProseAt(document, line, index))
      yield {
        range,
        suggest: [
          removal(
            line.isAttributeList && line.previous?.block === line.block
              ? [line.previous?.end ?? index, line.end]
              : range,
          ),
        ],
      };
  }
}

function* spanAttributes(document: Document): Generator<Use> {
  for (const { 0: list, index } of document.masked.matchAll(/\)\{ ?(?:[.#][a-z]|[a-z-]+=)[^{}\r\n]{0,300}\}/gi)) {
    const range: Range = [index + 1, index + list.length];
    const followsLink = (): boolean => document.inlineTokenAt(index, 'link', 'image')?.range[1] === range[0];
    if (isProseAt(document, document.lineAt(index), range[0]) && followsLink())
      yield { range, suggest: [removal(range)] };
  }
}

const isProseAt = (document: Document, line: Line, offset: number): boolean =>
  !line.isCode && line.kind !== 'html' && isShownAsProse(document, offset);

function* linesOfProse(document: Document, pattern: RegExp): Generator<Line> {
  for (const line of linesMatching(document, pattern))
    if (line.kind === 'paragraph' && isShownAsProse(document, line.textStart)) yield line;
}

function* admonitions(document: Document): Generator<Use> {
  if (document.dialect.mkdocsBlocks) return;
  const header = /^[ \t>]*(?:(?:!!!|\?\?\?\+?) ?[a-z]+(?: +".*")?|(?:\?\?\?\+?|===) ".*")[ \t]*$/gim;
  for (const line of linesOfProse(document, header)) {
    const body = line.next?.blank ? line.next.next : line.next;
    const isIndented = body !== undefined && body.textStart - body.start > line.textStart - line.start;
    if (isIndented || /^!!! ?(?:note|tip|info|warning|danger|important|caution)\b/i.test(line.content))
      yield { range: textRangeOf(line) };
  }
}

/** With no closing line it may be a directive of some documentation tool, or a decoration. */
function* containers(document: Document): Generator<Use> {
  if (document.dialect.containers) return;
  const lines = [...linesOfProse(document, /^[ \t>]*:::/gm)];
  const lastClosing = lines.findLast(({ content }) => /^:{3,}\s*$/.test(content))?.number ?? 0;
  for (const line of lines)
    if (line.number < lastClosing && /^:{3,} ?[a-z{]/i.test(line.content)) yield { range: textRangeOf(line) };
}

function* alerts(document: Document): Generator<Use> {
  for (const alert of alertsOf(document))
    yield { range: alert.range, suggest: [{ messageId: 'bold', fix: asBoldLabel(alert) }] };
}

/** The first call of each note. One with no definition is `no-undefined-reference`'s. */
function* footnotes(document: Document): Generator<Use> {
  const seen = new Set<string>();
  for (const call of findTokens(document, { pattern: /\[\^[^\s\]]{1,100}\](?!:)/g }, 'gfmFootnoteCall')) {
    const label = document.getText(call);
    if (!seen.has(label)) yield { range: call.range };
    seen.add(label);
  }
}

/** The first of each run of them. */
function* tasks(document: Document): Generator<Use> {
  let last: Line | undefined;
  for (const line of linesOfProse(document, /[-+*.] +\[[ xX]\] /g)) {
    if (!/^\[[ xX]\] /.test(line.content) || (line.container?.start ?? -1) < line.start) continue;
    if (!last || line.number - (last.block?.last ?? last).number > 2)
      yield { range: [line.textStart, line.textStart + 3] };
    last = line;
  }
}

function* strikethroughs(document: Document): Generator<Use> {
  for (const { range } of findTokens(document, { pattern: /~~[^\s~]/g }, 'strikethrough')) {
    const [start, end] = range;
    // `{~~old~>new~~}` is CriticMarkup.
    if (!document.text.startsWith('~~', start) || document.text[start - 1] === '{') continue;
    const fix: FixFunction = (fixer) => [
      fixer.replaceTextRange([start, start + 2], '<del>'),
      fixer.replaceTextRange([end - 2, end], '</del>'),
    ];
    yield { range, suggest: [{ messageId: 'html', fix }] };
  }
}

function frontMatter({ frontMatter: head }: Document): Use[] {
  const holdsKeys = head && head.format !== 'json' && /^[\w-]+ ?[:=]/m.test(head.value);
  return holdsKeys ? [{ range: [head.range[0], head.range[0] + 3], suggest: [removal(head.range)] }] : [];
}

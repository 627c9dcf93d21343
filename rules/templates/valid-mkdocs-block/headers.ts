import type { Container, Document, Line } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { textRangeOf } from '../../shared/lines.js';
import type { Finding } from './messages.js';
import { marginOf, quoteDepthOf, type Margin } from '../../shared/margins.js';
import { nextText, runFrom } from './margins.js';

export const KINDS = {
  '!!!': { noun: 'admonition', extension: 'admonition' },
  '???': { noun: 'collapsible block', extension: 'pymdownx.details' },
  '===': { noun: 'tab', extension: 'pymdownx.tabbed' },
} as const;

export type Marker = keyof typeof KINDS;

/** The line that opens an admonition, a collapsible block or a tab. */
export interface Header {
  readonly line: Line;
  readonly container: Container;
  readonly marker: Marker;
  readonly text: string;
  readonly quoteDepth: number;
  /** Undefined when it shares its line with a list marker. */
  readonly margin: Margin | undefined;
}

export function findHeaders(document: Document): Header[] {
  return document.lines.flatMap((line) => {
    const { container } = line;
    if (line.kind !== 'marker' || container?.type !== 'admonition' || container.start < line.start) return [];
    const text = document.getText([container.start, line.end]).trimEnd();
    const quoteDepth = quoteDepthOf(line);
    const margin = marginOf(line, quoteDepth);
    const marker = text.slice(0, 3) as Marker;
    return [
      { line, container, marker, text, quoteDepth, margin: margin?.range[1] === container.start ? margin : undefined },
    ];
  });
}

/** The end of what is indented under a header. */
export function endOf({ line, margin, quoteDepth }: Header): number {
  return (margin && runFrom(margin, margin.columns, quoteDepth).at(-1)?.line.end) ?? line.end;
}

const ATTEMPT = /^(?:(!!!|\?\?\?\+?)[ \t]*([a-z][\w-]*)?:?|(===[+!]{0,2})(?!=))[ \t]*(.*)$/i;
const COMMON_TYPE =
  /^(?:note|abstract|info|tip|success|question|warning|failure|danger|bug|example|quote|important|caution|hint)$/i;
const QUOTED = /^(?:"(.*)"|'(.*)'|[“”„"](.*)[“”"]|‘(.*)’)$/;

/** A line of text that was meant as a header: `!!! note 'Title'`, `=== Linux`. */
export function checkAttempt(line: Line, document: Document): Finding | undefined {
  const [, opener, type, tab, rest = ''] = ATTEMPT.exec(line.content.trimEnd()) ?? [];
  const marker = opener ?? tab;
  if (marker === undefined || /[!?=]{3}$/.test(rest) || document.isMasked(line)) return undefined;
  const depth = quoteDepthOf(line);
  const columns = marginOf(line, depth)?.columns ?? 0;
  const hasBody = (nextText(line.next, depth)?.columns ?? 0) > columns;
  const quoted = QUOTED.exec(rest)?.slice(1).join('');
  const isMeant = COMMON_TYPE.test(type ?? '') || (hasBody && (quoted !== undefined || (type ?? tab) !== undefined));
  if (!isMeant || line.indent >= 4 || (rest === '' && type === undefined)) return undefined;

  const lacksType = marker === '!!!' && type === undefined;
  const title = rest === '' ? undefined : `"${quoted ?? rest}"`;
  const header = [marker, lacksType ? 'note' : type, title].filter((part) => part !== undefined).join(' ');
  if (header === line.content.trimEnd()) return undefined;
  const isCertain = !lacksType && (quoted !== undefined || rest === '');
  return {
    range: textRangeOf(line),
    messageId: 'headerSyntax',
    data: { header },
    ...fixOrSuggest(isCertain, 'rewrite', (fixer) => fixer.replaceTextRange(textRangeOf(line), header)),
  };
}

/** `!!! note Mind the gap` is a header with four classes and no title. */
export function checkTitle({ line, container, text }: Header): Finding | undefined {
  const [, start, words] = /^((?:!!!|\?\?\?\+?) ?[^\s"]+) +([^\s"][^"]*)$/.exec(text) ?? [];
  if (words === undefined || !(/^\p{Lu}|[^ -~]/u.test(words) || words.split(' ').length > 3)) return undefined;
  const header = `${start} "${words}"`;
  const range = [container.start, line.end] as const;
  return {
    range,
    messageId: 'unquotedTitle',
    data: { header },
    ...fixOrSuggest(false, 'rewrite', (fixer) => fixer.replaceTextRange(range, header)),
  };
}

import type { Document, FixFunction, Line, Range } from '../../../src/rule-api.js';
import { isShownAsProse, linesMatching } from '../shared/suspect-lines.js';

/** `[!NOTE]` at the start of a quote. */
export interface Alert {
  readonly line: Line;
  readonly range: Range;
  readonly type: string;
  /** What follows on the same line. */
  readonly rest: string;
}

const TYPES = /^(?:note|tip|important|warning|caution)$/i;

export function* alertsOf(document: Document): Generator<Alert> {
  for (const line of linesMatching(document, />[ \t]*\[!/g)) {
    const [marker, type = ''] = /^\[!(\p{L}+)\](?![([])/u.exec(line.content) ?? [];
    const { container, textStart, previous } = line;
    const startsQuote =
      container?.type === 'blockquote' &&
      (container.start >= line.start || (previous?.kind === 'marker' && previous.container === container));
    if (marker === undefined || !startsQuote || line.kind !== 'paragraph' || !isShownAsProse(document, textStart))
      continue;
    yield { line, range: [textStart, textStart + marker.length], type, rest: line.content.slice(marker.length).trim() };
  }
}

export function asBoldLabel({ range, type }: Alert): FixFunction {
  return (fixer) => fixer.replaceTextRange(range, `**${type.charAt(0).toUpperCase()}${type.slice(1).toLowerCase()}:**`);
}

/** Why an engine with strict alerts takes this one for a plain quote, if it does. */
export function flawOf(
  document: Document,
  { line, type, rest }: Alert,
): 'nestedAlert' | 'alertType' | 'alertTitle' | undefined {
  if (line.container?.parent ?? document.elementAt(line.textStart)?.close) return 'nestedAlert';
  if (!TYPES.test(type)) return 'alertType';
  // A backslash or a <br> there is a line break, which is allowed.
  return /^(?:\\|<br ?\/?>)?$/.test(rest) ? undefined : 'alertTitle';
}

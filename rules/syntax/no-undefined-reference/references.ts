import type { Document, Range } from '../../../src/rule-api.js';
import { HIDDEN } from '../../shared/inline-marks.js';
import type { Search } from '../../shared/inline-tokens.js';
import { normalizeLabel } from '../../shared/link-tokens.js';
import { PLAIN_SPAN, passagesWith, type Passage } from '../shared/passages.js';

/** Brackets with the shape of a reference. Whether they were meant as one is still open. */
export interface Reference {
  /** `full` includes `[label][]`. */
  readonly form: 'full' | 'shortcut' | 'footnote';
  readonly range: Range;
  readonly text: string;
  /** Normalised. A footnote's starts with `^`. */
  readonly label: string;
  /** Where another label goes. It is empty in `[label][]`, and follows the brackets of `[label]`. */
  readonly labelRange: Range;
  /** A little of the passage on each side. */
  readonly before: string;
  readonly after: string;
  readonly shows: () => boolean;
}

const REFERENCE = new RegExp(
  String.raw`\[((?:[^[\]]|!\[[^[\]]{0,300}\](?:\(${HIDDEN}*\)|\[[^[\]]{0,300}\])){1,999})\](?:\[([^[\]]{0,999})\])?`,
  'g',
);

const IN_FULL = String.raw`\[([^[\]]{1,999})\]\[\]|\]\[([^[\]]{1,999})\]`;
const LABELS = new RegExp(String.raw`\[(\^[^[\]]{1,999})\]|${IN_FULL}`, 'g');
const LABELS_AND_SHORTCUTS = new RegExp(
  String.raw`${PLAIN_SPAN}|\[(\^[^[\]]|[^[\]]{3,999})\](?![([:])|${IN_FULL}`,
  'g',
);

/** A tool for API pages looks such a name up in the code. */
export const isNameInCode = (label: string): boolean =>
  /::|^`?\w+(?:\.\w+)+(?:\(\))?`?$/.test(label) && !/^[\dv]/.test(label);

/** The references whose label is not among those known. Shortcuts are looked at only on a page with definitions. */
export function* unknownReferences(
  document: Document,
  isKnown: (label: string) => boolean,
  withShortcuts: boolean,
): Generator<Reference> {
  const search: Search = {
    pattern: withShortcuts ? LABELS_AND_SHORTCUTS : LABELS,
    where(match) {
      const label = match[1] ?? match[2] ?? match[3];
      // With no label on the page that it could be a slip for, a name in code is never reported.
      if (label === undefined || (!withShortcuts && isNameInCode(label))) return false;
      return !isKnown(normalizeLabel(label));
    },
  };
  for (const passage of passagesWith(document, search)) {
    for (const reference of referencesIn(passage)) {
      const isWanted = withShortcuts || reference.form !== 'shortcut';
      if (isWanted && !isKnown(reference.label) && !document.isMasked(reference.labelRange)) yield reference;
    }
  }
}

function* referencesIn(passage: Passage): Generator<Reference> {
  const { text, source } = passage;
  const pattern = new RegExp(REFERENCE);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { index, 1: first = '', 2: second } = match;
    const middle = index + first.length + 2;
    // In `[a][b](c)` and `[a][^1]` the second brackets are a link or a footnote of their own.
    const isFull =
      second !== undefined &&
      !/^\^|^\s+$/.test(second) &&
      !first.startsWith('^') &&
      !text.startsWith(`(${HIDDEN}`, index + match[0].length);
    const end = isFull ? index + match[0].length : middle;
    pattern.lastIndex = first.includes('[') ? index + 1 : end;
    if (!isFull && (text[end] === '(' || (text[index - 1] === ']' && !first.startsWith('^')))) continue;
    const written = source.slice(index + 1, middle - 1);
    const form = isFull ? 'full' : first.startsWith('^') ? 'footnote' : 'shortcut';
    if (!(isFull && second) && passage.document.isMasked(passage.rangeOf(index, middle))) continue;
    yield {
      form,
      range: passage.rangeOf(index, end),
      text: written,
      label: normalizeLabel(isFull && second ? source.slice(middle + 1, end - 1) : written),
      labelRange:
        form === 'full'
          ? passage.rangeOf(middle + 1, end - 1)
          : form === 'footnote'
            ? passage.rangeOf(index + 1, end - 1)
            : passage.rangeOf(end, end),
      before: text.slice(Math.max(0, index - 40), index),
      after: text.slice(end, end + 40),
      shows: () => passage.shows(index) && passage.shows(end - 1),
    };
  }
}

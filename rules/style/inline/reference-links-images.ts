import { itemAt, type Document, type Range } from '../../../src/rule-api.js';
import { flag, texts } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { definitionsByLabel } from '../../shared/definitions.js';
import { sharesLabels } from '../../shared/included-files.js';
import { labelsDefinedOutOfSight, mayBeDefinedElsewhere } from '../../shared/unseen-definitions.js';
import { normalizeLabel } from '../../shared/link-tokens.js';
import { isPlainText, isProse, likelyCodeSpans } from '../../shared/inline-tokens.js';

/** `[text]`, where the text may hold an image, and then perhaps `[label]` or `[]`. */
const REFERENCE = /\[((?:\\[^]|!\[[^[\]]*\]\([^()]*\)|[^[\]\\]){1,999})\](?:\[((?:\\[^]|[^[\]\\]){0,999})\])?/g;

interface Reference {
  readonly range: Range;
  readonly label: string;
  readonly isShortcut: boolean;
}

export default defineStyleRule({
  meta: {
    aliases: ['MD052'],
    tags: ['images', 'links'],
    docs: { description: 'Require a definition for the label of each reference link and image' },
    yieldsTo: ['no-undefined-reference', 'no-malformed-link'],
    messages: { undefined: 'This shows as text with its brackets, because "[{{label}}]" is not defined on the page.' },
  },
  options: { shortcut_syntax: flag(false), ignored_labels: texts(['x']) },
  check(context, { shortcut_syntax, ignored_labels }) {
    const { document, report } = context;
    if (!document.masked.includes(shortcut_syntax ? '[' : '][')) return;
    if (mayBeDefinedElsewhere(context) || sharesLabels(context)) return;
    const known = new Set([...ignored_labels, ...labelsDefinedOutOfSight(document)]);
    for (const { range, label, isShortcut } of failedReferences(document, shortcut_syntax)) {
      if ((isShortcut && !shortcut_syntax) || known.has(label) || isTableOfContents(document, range)) continue;
      report({ range, messageId: 'undefined', data: { label } });
    }
  },
});

/** What looks like a reference, and was left as text by the parser. */
function* failedReferences(document: Document, withShortcuts: boolean): Generator<Reference> {
  const defined = definitionsByLabel(document);
  const pattern = new RegExp(REFERENCE);
  for (let match = pattern.exec(document.masked); match; match = pattern.exec(document.masked)) {
    const { index: start, 0: all, 1: text = '', 2: second } = match;
    const middle = start + text.length + 2;
    const line = document.lineAt(start);
    pattern.lastIndex = start + 1;
    if (second === undefined && !withShortcuts) continue;
    if (!isProse(line) || itemAt(likelyCodeSpans(document, line), start)) continue;
    if (second !== undefined && defined.has(normalizeLabel(second || text))) continue;
    if (!hasWords(text) || !areLooseBrackets(document, [start, middle])) continue;

    const isShortcut =
      second === undefined || /^\s+$/.test(second) || !areLooseBrackets(document, [middle, start + all.length]);
    const range: Range = [start, isShortcut ? middle : start + all.length];
    const labelRange: Range = isShortcut || second === '' ? [start, middle] : [middle, range[1]];
    const label = normalizeLabel(document.getText(labelRange).slice(1, -1));
    if (!isShortcut) pattern.lastIndex = range[1];
    if (!document.isMasked(labelRange) && !defined.has(label)) yield { range, label, isShortcut };
  }
}

/** VitePress's `[[toc]]`. */
function isTableOfContents(document: Document, [start]: Range): boolean {
  return document.dialect.vue !== undefined && /^\[\[toc\]\]/i.test(document.lineAt(start).content);
}

function hasWords(text: string): boolean {
  return text.replace(/!\[\]\([^()]*\)|<[^<>]+>|\\./g, '').trim() !== '';
}

function areLooseBrackets(document: Document, [start, end]: Range): boolean {
  const [first, last] = [document.lineAt(start), document.lineAt(end - 1)];
  return first.block === last.block && isPlainText(document, start) && isPlainText(document, end - 1);
}

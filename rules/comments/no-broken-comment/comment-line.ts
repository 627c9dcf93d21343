import { BLOCK_TAG_NAMES, describeTargets, itemAt } from '../../../src/rule-api.js';
import type { Block, FixFunction, Range } from '../../../src/rule-api.js';
import { markdownSyntaxOf } from '../../shared/markdown-syntax.js';
import { endsAtBlankLine, type Check } from '../../shared/page.js';
import { isInCodeElement } from '../../shared/verbatim.js';
import { readsAsProse } from '../shared/notes-and-markers.js';

/** A comment that starts a line makes HTML of the rest of it. */
export function checkTextAfter({ first, last }: Block, { document, targets, report }: Check<'trailing'>): void {
  const engines = targets.filter(endsAtBlankLine);
  const lead = /^(?:[^]*?-->[ \t]*)(?:<!--.*?-->[ \t]*)*/.exec(document.masked.slice(first.textStart, last.end))?.[0];
  if (lead === undefined || engines.length === 0) return;
  const start = first.textStart + lead.length;
  const syntax = markdownSyntaxOf(document.masked.slice(start, last.end).replace(/<!--.*?-->/g, ''), document);
  if (!syntax || isInCodeElement(start, document)) return;
  if (BLOCK_TAG_NAMES.has(itemAt(document.htmlTags, start)?.name ?? '')) return;
  const gap: Range = [first.textStart + lead.trimEnd().length, start];
  const fix: FixFunction = (fixer) => fixer.replaceTextRange(gap, (last.ending || document.lineEnding) + last.prefix);
  report({ range: [start, last.end], messageId: 'trailing', data: { syntax, engines: describeTargets(engines) }, fix });
}

/** Indented code that is one note, and that no sentence introduces as a sample. */
export function checkIndented({ first, last }: Block, { document, report }: Check<'indented' | 'dedent'>): void {
  const words = first === last ? /^<!--((?:(?!-->).)*)-->\s*$/.exec(first.content)?.[1] : undefined;
  if (!words || !readsAsProse(words) || document.elementAt(first.textStart) || document.isMasked(first)) return;
  if (first.previous?.kind === 'template' || first.previous?.previous?.content.endsWith(':')) return;
  const fix: FixFunction = (fixer) => fixer.replaceTextRange([first.start, first.textStart], first.prefix);
  report({ range: [first.textStart, first.end], messageId: 'indented', suggest: [{ messageId: 'dedent', fix }] });
}

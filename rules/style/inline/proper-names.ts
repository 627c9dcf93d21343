import { itemAt, type Document, type FixFunction, type Range } from '../../../src/rule-api.js';
import { flag, texts } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';
import { wrappersAt } from '../shared/wrappers.js';
import type { Page } from '../../shared/page.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { ancestorOf, isInAttributeList, isPlainText, isProse } from '../../shared/inline-tokens.js';

type Place = 'text' | 'code' | 'html';

/** Scripts that put no spaces between words may touch a name. */
const LETTER = String.raw`[\p{Script=Latin}\d]`;

const VERBATIM_ELEMENT = /^(?:code|pre|kbd|samp|script|style|Code|CodeBlock|FileTree)$/;

export default defineStyleRule({
  meta: {
    aliases: ['MD044'],
    tags: ['spelling'],
    docs: { description: 'Require the given letter case for names' },
    fixable: true,
    hasSuggestions: true,
    messages: { case: 'Write "{{found}}" as "{{name}}".', change: 'Change the letter case.' },
  },
  options: { names: texts(), code_blocks: flag(true), html_elements: flag(true) },
  check(context, options) {
    const { document, report } = context;
    const names = options.names.filter(Boolean).toSorted((a, b) => b.length - a.length || a.localeCompare(b));
    if (names.length === 0) return;
    const isChecked: Record<Place, boolean> = { text: true, code: options.code_blocks, html: options.html_elements };
    for (const { index, 0: found } of document.masked.matchAll(patternOf(names))) {
      if (names.includes(found)) continue;
      const range: Range = [index, index + found.length];
      const name = names.find((each) => each.toLowerCase() === found.toLowerCase());
      const place = placeOf(context, index);
      if (name === undefined || !place || !isChecked[place] || document.isMasked(range)) continue;
      if (place !== 'html' && isInAddress(document, index)) continue;
      const data = { found, name };
      const fix: FixFunction = (fixer) => fixer.replaceTextRange(range, name);
      // In code, a tag or a path, another case is another command or file.
      const isClear = place === 'text' && !isPartOfPath(document.text, range);
      report({
        range,
        messageId: 'case',
        data,
        ...fixOrSuggest(isClear, 'change', fix),
      });
    }
  },
});

/** The longest name wins, so that `github.com` can be an exception to `GitHub`. */
function patternOf(names: readonly string[]): RegExp {
  const forms = names.map(
    (name) =>
      (/^\w/.test(name) ? `(?<!${LETTER}_{0,9})` : '') +
      name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') +
      (/\w$/.test(name) ? `(?!_{0,9}${LETTER})` : ''),
  );
  return new RegExp(forms.join('|'), 'giu');
}

/** Undefined for what no option covers: addresses, titles, labels and the language of a fence. */
function placeOf(page: Page, offset: number): Place | undefined {
  const { document } = page;
  const line = document.lineAt(offset);
  if (line.kind === 'indentedCode') return 'code';
  if (line.kind === 'fencedCode') return line === line.block?.first ? undefined : 'code';
  if (line.kind === 'html') {
    if (itemAt(document.htmlTags, offset) ?? itemAt(document.comments, offset)) return 'html';
    return isInVerbatimElement(page, offset) ? 'code' : 'text';
  }
  const token = isProse(line) && !isInAttributeList(document, offset) ? document.inlineTokenAt(offset) : undefined;
  if (!token || ancestorOf(token, 'reference')) return undefined;
  if (token.type === 'codeTextData') return 'code';
  if (token.type === 'htmlTextData') return 'html';
  if (!isPlainText(document, offset)) return undefined;
  return isInVerbatimElement(page, offset) ? 'code' : 'text';
}

function isInAddress({ masked }: Document, offset: number): boolean {
  return /(?:https?:\/\/|\bwww\.|\w@)[^\s<>[\]]*$/i.test(masked.slice(Math.max(0, offset - 200), offset));
}

function isInVerbatimElement(page: Page, offset: number): boolean {
  const around = [page.document.elementAt(offset), ...wrappersAt(page, offset)];
  return around.some((element) => VERBATIM_ELEMENT.test(element?.name ?? ''));
}

/** `src/javascript`, `github.io`, `@github` and the emoji code `:github:`. */
function isPartOfPath(text: string, [start, end]: Range): boolean {
  return (
    /(?:[/\\@]|\w\.|\B:|:\w+-)$/.test(text.slice(Math.max(0, start - 30), start)) ||
    /^(?:[/\\@]|\.\w)/.test(text.slice(end, end + 2))
  );
}

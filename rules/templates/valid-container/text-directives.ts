import type { ContainerDialect, Directive, Document, FixFunction } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { excerptOf } from '../../shared/excerpt.js';
import type { Finding } from './messages.js';

/** `host:port[/path]` and a line `::before` are directives, and one that no plugin handles loses its name. */
export function checkDirective(
  directive: Directive,
  dialect: ContainerDialect,
  document: Document,
): Finding | undefined {
  const { form, name, range, attributesStart } = directive;
  const isInWord = /[\p{L}\p{N}]/u.test(document.text[range[0] - 1] ?? '');
  if (dialect.mayHaveOtherTypes && !isInWord) return undefined;
  if (form === 'leaf' && dialect.types.includes(name)) {
    const meant = `:${document.getText(directive).trimEnd()}`;
    const edit = fixOrSuggest(false, 'write', (fixer) => fixer.insertTextBefore(directive, ':'), { meant });
    return { range, messageId: 'misspelled', data: { meant, effect: 'readers see nothing of it' }, ...edit };
  }
  // Once the colons are text, MDX would take the braces for JavaScript.
  const escapes = [range[0], ...(form === 'leaf' ? [range[0] + 1] : []), attributesStart ?? []].flat();
  const escape: FixFunction = (fixer) => escapes.map((at) => fixer.replaceTextRange([at, at], '\\'));
  const isAccident = !dialect.mayHaveOtherTypes && (isInWord || !/[[{]/.test(document.getText(directive)));
  const data = { name, source: excerptOf(directive, document) };
  return { range, messageId: 'directive', data, ...fixOrSuggest(isAccident, 'escape', escape) };
}

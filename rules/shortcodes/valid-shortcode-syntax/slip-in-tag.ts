import type { Document, ShortcodeFault, Range } from '../../../src/rule-api.js';
import { CLOSER } from '../shared/calls.js';

interface Slip {
  readonly messageId: ShortcodeFault['kind'] | 'wrong-quotes' | 'spaced-escape';
  readonly range: Range;
}

/** In `{{< a %}}` … `{{% /a %}}`, three delimiters outvote the fourth. */
export function formsOfPartners({ shortcodes, text }: Document): Map<number, '<' | '%'> {
  const forms = new Map<number, '<' | '%'>();
  for (const { open, close } of shortcodes) {
    if (!close || open.isBroken === close.isBroken) continue;
    const [broken, sound] = open.isBroken ? [open, close] : [close, open];
    if (text.startsWith(CLOSER[sound.form], broken.range[1] - 3)) forms.set(broken.range[0], sound.form);
  }
  return forms;
}

/** Hugo trips over a consequence, such as the second word of `a='b c'`. The author needs the cause. */
export function diagnose({ kind, range, tagRange }: ShortcodeFault, document: Document): Slip {
  const before = document.getText([tagRange[0], Math.min(range[1], tagRange[1])]);
  const quote = before
    .replace(/"[^"\n]*"|`[^`]*`/g, (string) => 'x'.repeat(string.length))
    .search(/(?<=[\s=])['‘’“”„]/);
  if (quote >= 0) return { messageId: 'wrong-quotes', range: [tagRange[0] + quote, tagRange[0] + quote + 1] };
  if (/^\{\{.\s+\/\*$/.test(before)) return { messageId: 'spaced-escape', range };
  const rest = document.getText([range[0], tagRange[1]]);
  const isBadCloser = kind === 'unexpected-character' && /^\/?[\s>%}]+$|^[>%]\}|^\}\}/.test(rest);
  return { messageId: isBadCloser ? 'unterminated-tag' : kind, range };
}

export function describeCharacter(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return /^[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? `"${character}"` : `the invisible character U+${code}`;
}

import type { AttributeBraces, Document } from '../../../src/rule-api.js';

type Attribute = AttributeBraces['attributes'][number];

/** The attributes that mean something with no value. */
const FLAG = /^(?:open|hidden|download|inert|ismap|reversed|contenteditable|draggable|nowrap)$|^(?:v|data|aria)-/;
const NAME = /^[:@]?[a-z_][\w:.-]*$/i;
const WORD = /^[a-z][\w-]*$/;

/** Whether the braces were written to set attributes, and not to be read. */
export function readsAsAttributes({ attributes, host, range }: AttributeBraces, { text }: Document): boolean {
  const followsSpan = host.kind === 'span' || host.kind === 'code';
  const followsText = /[^\s|] $/.test(text.slice(Math.max(0, range[0] - 2), range[0]));
  // Plugins give a meaning to `` `a`{js} ``, and utility classes to `**a**{red}` and `Text {text-center}`.
  const mayBeClass = (name: string): boolean => WORD.test(name) && (followsSpan || (followsText && /[\d-]/.test(name)));
  const isMeant = ({ name, value }: Attribute): boolean =>
    value === undefined
      ? FLAG.test(name) || mayBeClass(name)
      : NAME.test(name) && !(name === 'class' && /^[.\d]/.test(value));
  // Next to an ID, a class or a value, a bare word is a flag of the site's own.
  return attributes.some(isMeant) && attributes.every((each) => isMeant(each) || WORD.test(each.name));
}

/** `{#a b/c!}` has a slip in it, and is no text. */
export function isMistypedList({ attributes: [first] }: AttributeBraces): boolean {
  return (first?.name === 'id' || first?.name === 'class') && /^\p{L}/u.test(first.value ?? '');
}

export function repeatedNameIn({ attributes }: AttributeBraces): string | undefined {
  const seen = new Set<string>();
  return attributes.find(({ name }) => name !== '' && name !== 'class' && seen.size === seen.add(name).size)?.name;
}

/** To Vue, a name that starts with a colon binds a value, and so needs one. */
export function bindsNothing({ attributes }: AttributeBraces): boolean {
  return attributes.some(({ name, value }) => value === undefined && /^:(?!\.)/.test(name));
}

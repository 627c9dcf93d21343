import { slug as githubSlug } from 'github-slugger';

type Slugger = (text: string, separator: string) => string;

const withoutAccents = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '');
const asciiOnly = (text: string): string => withoutAccents(text).replace(/[^\0-\x7f]/g, '');

function hugo(text: string): string {
  const kept = text.trim().replace(/[^\p{L}\p{Nd}_ -]/gu, '');
  return kept.toLowerCase().replaceAll(' ', '-') || 'heading';
}

function python(text: string, separator: string): string {
  const kept = text.replace(/[^\p{L}\p{N}_\s-]/gu, '').trim();
  return kept.toLowerCase().replace(separator === '_' ? /[_\s]+/g : separator === '-' ? /[-\s]+/g : /\s+/g, separator);
}

function pymdownx(text: string, separator: string): string {
  const kept = text
    .normalize('NFC')
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/[^\p{L}\p{N}_ -]/gu, '');
  return kept.replaceAll(' ', separator);
}

function pandoc(text: string): string {
  const words = text.toLowerCase().replace(/[^\p{L}\p{N}_.\s-]/gu, '');
  const joined = words.trim().replace(/\s+/g, '-');
  return joined.replace(/^\P{L}+/u, '') || 'section';
}

function kramdown(text: string): string {
  const kept = text.replace(/^[^a-z]+/i, '').replace(/[^a-z\d -]/gi, '');
  return kept.replaceAll(' ', '-').toLowerCase() || 'section';
}

function kramdownGfm(text: string): string {
  const kept = text.toLowerCase().replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} \t-]/gu, '');
  return kept.replace(/[ \t]/g, '-');
}

function vitepress(text: string): string {
  // Punctuation parts words here, so the marks of code and emphasis must go first.
  const plain = text.replace(/`|(\*\*?|~~)(?=[^\s*])([^*]{1,200}?)\1/g, (_, _mark, inner = '') =>
    (inner as string).replaceAll('`', ''),
  );
  const words =
    plain
      .normalize('NFKD')
      .replace(/[\u0300-\u036f]/g, '')
      .match(/[^\s!-/:-@[-`{-~“”‘’]+/g) ?? [];
  return words.join('-').replace(/^\d/, '_$&').toLowerCase();
}

function mdbook(text: string): string {
  const kept = text
    .trim()
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{N}_\s-]/gu, '');
  return kept.replace(/\s/g, '-') || 'section';
}

/** The ways in which engines turn the text of a heading into an ID. */
export const SLUGGERS = {
  github: (text) => githubSlug(text),
  hugo,
  'hugo-ascii': (text) => hugo(text.normalize('NFD').replace(/[^\0-\x7f]/g, '\0')),
  blackfriday: (text) => (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['heading']).join('-'),
  kramdown,
  'kramdown-gfm': kramdownGfm,
  python: (text, separator) => python(asciiOnly(text), separator),
  'python-unicode': python,
  'pymdownx-lower': (text, separator) => pymdownx(text.toLowerCase(), separator),
  'pymdownx-cased': pymdownx,
  pandoc,
  vitepress,
  mdbook,
} as const satisfies Record<string, Slugger>;

export type SlugName = keyof typeof SLUGGERS;

/** What every slug of a text has in common: its letters and digits, in lower case and without accents. */
export function lettersOf(text: string): string {
  return withoutAccents(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Hands out IDs, and numbers those that are taken. */
export class IdCounter {
  readonly #repeats = new Map<string, number>();
  readonly #counter: string;

  constructor(counter: string) {
    this.#counter = counter;
  }

  reserve(id: string): string {
    if (!this.#repeats.has(id)) this.#repeats.set(id, 0);
    return id;
  }

  next(slug: string): string {
    let id = slug;
    let repeats = this.#repeats.get(slug) ?? 0;
    while (id === '' || this.#repeats.has(id)) id = `${slug}${this.#counter}${++repeats}`;
    this.#repeats.set(slug, repeats);
    return this.reserve(id);
  }
}

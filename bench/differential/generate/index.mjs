// Generates pages for each rule. They hold no template tags and no math, where the two linters differ by design.

import MarkdownIt from 'markdown-it';
import { BLOCKS } from './blocks.mjs';
import { INLINE, words } from './inline.mjs';
import { Random } from './random.mjs';
import { RULES } from './rules.mjs';

export const RULE_NUMBERS = Object.keys(RULES);

const MAX_DEPTH = 3;
const FRONT_MATTER = [
  '---\ntitle: Tide\n---',
  '---\nname: Tide\n---',
  '+++\ntitle = "Tide"\n+++',
  '---\ntags: [a]\n---',
];

/** Writes one page, mostly from the makers that bear on its rule, and partly from all the others. */
class Page {
  #random;
  #depth = 0;

  constructor(rule, random) {
    this.rule = rule;
    this.#random = random;
  }

  phrase() {
    const r = this.#random;
    return INLINE[r.pick(r.chance(0.85) ? RULES[this.rule].inline : Object.keys(INLINE))](r);
  }

  sentence() {
    const r = this.#random;
    return r.times(1, 3, () => (r.chance(0.6) ? this.phrase() : words(r))).join(' ');
  }

  /** The lines of one block. */
  nested() {
    const r = this.#random;
    const names = r.chance(0.65) ? RULES[this.rule].blocks : Object.keys(BLOCKS);
    const make = ++this.#depth > MAX_DEPTH ? BLOCKS.paragraph : BLOCKS[r.pick(names)];
    const lines = make(this, r);
    this.#depth--;
    return lines;
  }

  write() {
    const r = this.#random;
    const gap = () => r.mostly([''], [], [], ['', ''], ['', '', ''], [' ']);
    const body = r.times(1, 7, (index) => [...(index === 0 ? r.mostly([], ['']) : gap()), ...this.nested()]).flat();
    const lines = body.map((line) => (r.chance(0.06) ? line + r.pick([' ', '  ', '  ', '   ', '\t']) : line));
    // A page that starts with a rule would have front matter by accident.
    const head = r.chance(0.15) || lines[0].startsWith('---') ? [r.pick(FRONT_MATTER)] : [];
    const text = [...head, ...lines].join('\n') + r.mostly('\n', '', '\n\n');
    return r.chance(0.1) ? text.replaceAll('\n', '\r\n') : text;
  }
}

const parser = new MarkdownIt({ html: true }).disable('inline');

/** After indented code, markdownlint's parser takes `2.` for text, where CommonMark and GitHub start a list. */
function hasListAfterCode(text) {
  const types = parser.parse(text, {}).map(({ type }) => type);
  return types.some((type, at) => type === 'ordered_list_open' && types[at - 1] === 'code_block');
}

function writePage(rule, random) {
  const text = new Page(rule, random).write();
  return hasListAfterCode(text) ? writePage(rule, random) : text;
}

export function* generatePages({ rules = RULE_NUMBERS, pages, seed }) {
  for (const rule of rules) {
    for (let number = 1; number <= pages; number++) {
      const name = `${rule}-${seed}-${number}`;
      const random = new Random(name);
      const chosen = Object.entries(RULES[rule].options).filter(() => random.chance(0.6));
      const options = Object.fromEntries(chosen.map(([option, values]) => [option, random.pick(values)]));
      yield { name, rule, text: writePage(rule, random), config: { default: false, [rule]: options } };
    }
  }
}

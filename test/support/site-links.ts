import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LINK_RULES } from '../../rules/links/index.js';
import { expect } from 'vitest';
import { lint } from '../../src/engine/lint.js';
import { SiteFinder } from '../../src/site/index.js';
import { folderWith } from './folder.js';

/** What the two link rules say about a page on disk. `text` stands for an editor's unsaved version. */
export async function linkMessages(root: string, page: string, { targets = undefined, text = undefined } = {}) {
  const filename = join(root, page);
  const source = text ?? readFileSync(filename, 'utf8');
  const environment = await new SiteFinder().environmentOf(filename, { targets }, source);
  const rules = Object.entries(LINK_RULES).map(([id, rule]) => ({ id, rule, severity: 2, options: [] }));
  return lint(source, { ...environment, filename, rules }).messages;
}

/** A page that ends in one paragraph for each address. */
export function pageOfLinks(start: string, addresses: string[]) {
  return `${start}\n${addresses.map((address, index) => `[case ${index}](${address})\n`).join('\n')}`;
}

/** The messages on a `pageOfLinks`, by address. */
export function byAddress(messages, text: string) {
  const lines = text.split('\n');
  return Object.fromEntries(messages.map((message) => [/\]\((.*)\)$/.exec(lines[message.line - 1])?.[1], message]));
}

/**
 * Adds a link to a page for each address. Gives the reported ones, each with the address that its suggestion makes, or
 * else with null.
 */
export async function deadLinks(files, page: string, addresses: string[], targets = undefined) {
  const text = pageOfLinks(files[page] ?? '', addresses);
  const messages = await linkMessages(folderWith({ ...files, [page]: text }), page, { targets });
  const mended = ({ suggestions: [{ fix } = {}] = [] }) =>
    fix
      ? /\]\((.*)\)$/.exec(
          (text.slice(0, fix.range[0]) + fix.text).split('\n').at(-1) + text.slice(fix.range[1]).split('\n')[0],
        )[1]
      : null;
  return Object.fromEntries(
    Object.entries(byAddress(messages, text)).map(([address, message]) => [address, mended(message)]),
  );
}

export const page = (fields = '', body = '## Usage\n') => `---\n${fields}\n---\n\n${body}`;

/** Checks that of the addresses, the `fine` ones pass and the `dead` ones are reported with these suggestions. */
export const judges = (files, from: string) => async (more, fine: string[], dead: Record<string, string | null>) =>
  expect(await deadLinks({ ...files, ...more }, from, [...fine, ...Object.keys(dead)])).toEqual(dead);

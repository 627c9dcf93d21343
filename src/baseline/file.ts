import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import type { Place } from '../config/error.js';
import { groupBy } from '../document/memo.js';
import { Locator } from '../document/position.js';
import { byPath } from '../files/paths.js';
import type { Entry } from './entry.js';

const FORMAT_VERSION = 1;

/** By the path from the baseline's folder, with forward slashes. */
export type Pages = Map<string, readonly Entry[]>;

const CONFLICT = /^<{7}.*\n([^]*?)(?:^\|{7}.*\n[^]*?)?^={7}\n([^]*?)^>{7}.*\n?/gm;
const REMEDY = 'Restore it from git, or delete it and run mdproof --update-baseline.';

/**
 * Each finding has a line of its own, and all is sorted, so that git can merge two changes. There are no lists, which
 * Prettier would lay out in another way.
 */
export function formatBaseline(pages: Pages): string {
  const sorted = (map: Map<string, readonly Entry[]>, toValue: (entries: readonly Entry[]) => unknown): object =>
    Object.fromEntries(
      [...map]
        .filter(([, entries]) => entries.length > 0)
        .sort(([a], [b]) => byPath(a, b))
        .map(([key, entries]) => [key, toValue(entries)]),
    );
  const ofExcerpt = (entries: readonly Entry[]): string =>
    entries
      .map(({ digests }) => digests)
      .sort()
      .join(' ');
  const ofRule = (entries: readonly Entry[]): object =>
    sorted(
      groupBy(entries, ({ excerpt }) => excerpt),
      ofExcerpt,
    );
  const ofPage = (entries: readonly Entry[]): object =>
    sorted(
      groupBy(entries, ({ rule }) => rule),
      ofRule,
    );
  return `${JSON.stringify({ version: FORMAT_VERSION, pages: sorted(pages, ofPage) }, null, 2)}\n`;
}

/** With `joinsConflicts`, a file with git's conflict markers gives the entries of both sides. */
export function parseBaseline(written: string, place: Place, joinsConflicts: boolean): Pages {
  const text = written.replaceAll('\r\n', '\n');
  if (!/^<{7}/m.test(text)) return parseWhole(text, place);
  if (!joinsConflicts) throw place.error('It has a merge conflict. mdproof --prune-baseline resolves that.');
  const sideOf = (group: string): Pages => parseWhole(text.replace(CONFLICT, group), place, true);
  const [ours, theirs] = [sideOf('$1'), sideOf('$2')];
  for (const [page, entries] of theirs)
    ours.set(page, [...(ours.get(page) ?? []), ...lacking(entries, ours.get(page))]);
  return ours;
}

/** The entries that go beyond those of the other list. */
function lacking(entries: readonly Entry[], others: readonly Entry[] = []): Entry[] {
  const keyOf = ({ rule, excerpt }: Entry): string => `${rule} ${excerpt}`;
  const known = groupBy(others, keyOf);
  return entries.filter((entry) => !known.get(keyOf(entry))?.pop());
}

/**
 * `JSON.parse` does not serve: when two branches both add a page, git may keep both keys, and then both must count. And
 * one side of a conflict may have a comma too few or too many.
 */
function parseWhole(text: string, place: Place, ignoresCommas = false): Pages {
  const damaged = (fault: string, offset = 0): Error =>
    place.error(`This baseline is damaged at line ${new Locator(text).pointAt(offset).line}: ${fault}. ${REMEDY}`);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, disallowComments: true });
  const fault = errors.find(({ error }) => !ignoresCommas || printParseErrorCode(error) !== 'CommaExpected');
  if (fault) throw damaged('it is not JSON', fault.offset);

  const fieldsOf = (node: Node | undefined, name: string): [string, Node | undefined][] => {
    if (node?.type !== 'object') throw damaged(`${name} is not an object`, node?.offset);
    return (node.children ?? []).map(({ children: [key, value] = [] }) => [String(key?.value), value]);
  };
  const top = new Map(fieldsOf(root, 'it'));
  const version: unknown = top.get('version')?.value;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw place.error(`This baseline has the format version ${version}, which needs a newer mdproof.`);
  }
  if (version !== FORMAT_VERSION) throw damaged(`its "version" is not ${FORMAT_VERSION}`);

  const pages: Pages = new Map();
  for (const [page, rules] of fieldsOf(top.get('pages'), '"pages"')) {
    const entries = fieldsOf(rules, 'a page').flatMap(([rule, excerpts]) =>
      fieldsOf(excerpts, 'a rule').flatMap(([excerpt, node]) => {
        if (node?.type !== 'string') throw damaged('an entry is not a string', node?.offset);
        return String(node.value)
          .split(' ')
          .map((digests) => ({ rule, excerpt, digests }));
      }),
    );
    pages.set(page, [...(pages.get(page) ?? []), ...entries]);
  }
  return pages;
}

import { dirname } from 'node:path';
import { CompletionItemKind, type CompletionItem, type CompletionList } from 'vscode-languageserver';
import { decodePercents, encodePart } from '../document/percent-encoding.js';
import type { Range } from '../document/position.js';
import { pathFrom } from '../files/paths.js';
import { folderOf } from '../site/links/urls.js';
import { follow, type Cursor } from './cursor.js';
import { referencesAt, type Address } from './references.js';

/** Each path is tried on the site before it is offered. The editor asks again as more is typed. */
const MOST_PATHS = 300;

export function completions(cursor: Cursor | undefined): CompletionList | null {
  if (!cursor) return null;
  const holds = ([start, end]: Range): boolean => start <= cursor.offset && cursor.offset <= end;
  for (const reference of referencesAt(cursor.document, cursor.offset)) {
    if (reference.type === 'shortcode') {
      if (holds(reference.range)) return shortcodes(reference.range, cursor);
    } else if (holds(reference.pathRange)) {
      return paths(reference, cursor);
    } else if (reference.fragment && holds(reference.fragment.range)) {
      return anchors(reference, reference.fragment.range, cursor);
    }
  }
  return null;
}

/** Editors filter by the text that an item replaces, and sort by its label, unless they are told otherwise. */
function listOf(items: readonly (CompletionItem & { text: string })[], range: Range, { page }: Cursor): CompletionList {
  return {
    isIncomplete: false,
    items: items.map(({ text, ...item }, at) => ({
      ...item,
      filterText: text.trim(),
      sortText: String(at).padStart(5, '0'),
      textEdit: page.editOf({ range, text }),
    })),
  };
}

function paths(address: Address, cursor: Cursor): CompletionList {
  const { page, document, offset, guide } = cursor;
  const path = decodePercents(document.getText([address.pathRange[0], offset]));
  const { length } = folderOf(path);
  const fits = (offer: string): boolean =>
    hasInOrder(offer.slice(length).toLowerCase(), path.slice(length).toLowerCase());
  const offers = guide?.links.offers({ ...address, path }, fits, MOST_PATHS) ?? [];
  const namesFile = address.form === 'ref' || address.form === 'source';
  const items = offers.map(({ path: label, file }) => ({
    label,
    text: namesFile ? label : encodePart(label),
    kind: file === undefined ? CompletionItemKind.Folder : CompletionItemKind.File,
    detail: file && pathFrom(dirname(page.path), file),
  }));
  return { ...listOf(items, address.pathRange, cursor), isIncomplete: true };
}

function hasInOrder(text: string, letters: string): boolean {
  let at = 0;
  for (const letter of letters) {
    at = text.indexOf(letter, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

function anchors(address: Address, range: Range, cursor: Cursor): CompletionList {
  const byId = new Map(follow(address, cursor)?.anchors.map((anchor) => [anchor.id, anchor]));
  const items = Array.from(byId.values(), ({ id, title }) => ({
    label: id,
    text: encodePart(id),
    kind: CompletionItemKind.Reference,
    detail: title,
  }));
  return listOf(items, range, cursor);
}

function shortcodes(range: Range, cursor: Cursor): CompletionList {
  const { document, environment, guide, shortcodeNames } = cursor;
  const templates = guide?.shortcodeTemplates?.();
  const names = new Set([...(templates?.keys() ?? environment.site.shortcodeNames() ?? []), ...shortcodeNames]);
  const space = range[0] === range[1] && /[<%]/.test(document.text[range[0] - 1] ?? '') ? ' ' : '';
  const items = Array.from(names, (name) => ({
    label: name,
    text: space + name,
    kind: CompletionItemKind.Function,
    detail: templates?.get(name)?.length === 0 ? 'built in' : undefined,
  }));
  return listOf(items, range, cursor);
}

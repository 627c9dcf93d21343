import { pathToFileURL } from 'node:url';
import { Location, Range } from 'vscode-languageserver';
import { follow, type Cursor } from './cursor.js';
import { definitionOfLabelAt, referencesAt, type Address, type ShortcodeName } from './references.js';

const TOP = Range.create(0, 0, 0, 0);

/** From a link to its page or heading, and from a shortcode to its templates. */
export function definitions(cursor: Cursor | undefined): Location[] | null {
  if (!cursor) return null;
  const { document, offset } = cursor;
  const here = referencesAt(document, offset);
  const defined = here.length === 0 ? definitionOfLabelAt(document, offset) : undefined;
  for (const reference of defined === undefined ? here : referencesAt(document, defined)) {
    const found = reference.type === 'address' ? destinationOf(reference, cursor) : templatesOf(reference, cursor);
    if (found.length > 0) return found;
  }
  return null;
}

function destinationOf(address: Address, cursor: Cursor): Location[] {
  const { path, fragment } = address;
  const destination = follow(address, cursor);
  if (!destination) return [];
  const { page, anchors } = destination;
  const anchor =
    anchors.find(({ id }) => id === fragment?.id) ??
    anchors.find(({ id }) => id.toLowerCase() === fragment?.id.toLowerCase());
  if (anchor) return [Location.create(page.uri, page.rangeOf(anchor.range))];
  return path === '' ? [] : [Location.create(page.uri, TOP)];
}

function templatesOf({ range }: ShortcodeName, { document, guide }: Cursor): Location[] {
  const written = document.getText(range).toLowerCase();
  const [, files = []] =
    [...(guide?.shortcodeTemplates?.() ?? [])].find(([name]) => name.toLowerCase() === written) ?? [];
  return files.map((file) => Location.create(pathToFileURL(file).href, TOP));
}

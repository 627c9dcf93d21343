import type { AttributeBraces, Document } from '../../../src/rule-api.js';

/** An ID that is written out must not be that of a heading above. One made from plain words is known here too. */
export function findRepeatedIds(document: Document): { braces: AttributeBraces; id: string; line: number }[] {
  const onHeadings = document.attributeBraces.filter(({ host }) => host.kind === 'heading');
  const byLine = new Map(onHeadings.map((braces) => [document.lineAt(braces.host.range[0]), braces]));
  const lines = new Map<string, number>();
  return (byLine.size > 0 ? document.blocks : []).flatMap(({ kind, first }) => {
    if (kind !== 'heading') return [];
    const braces = byLine.get(first);
    const written = braces?.attributes.find(({ name }) => name === 'id')?.value;
    const id =
      written ?? /^#+ +([a-z][a-z\d]*(?: [a-z\d]+)*) *$/i.exec(first.content)?.[1]?.toLowerCase().replaceAll(' ', '-');
    const line = id === undefined ? undefined : lines.get(id);
    if (id !== undefined && line === undefined) lines.set(id, first.number);
    return braces && written !== undefined && line !== undefined ? { braces, id: written, line } : [];
  });
}

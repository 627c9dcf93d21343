import { htmlTagNames } from 'html-tag-names';
import { itemAt, type Document } from '../../../src/rule-api.js';
import { gapsIn, type Gap } from './gaps.js';

const ATTRIBUTE = String.raw`\s+[a-z_:@][\w.:-]*(?:=(?:"[^"<]{0,5000}"|'[^'<]{0,5000}'|[^\s"'=<>]+))?`;
const TAG = new RegExp(String.raw`<([a-z][a-z\d]*)((?:${ATTRIBUTE}){1,100})\s*\/?>`, 'iy');
const NAMES = new Set([...htmlTagNames, 'path']);

/** Opening tags that lead a line and have a blank line among their attributes. The document sees no tag there. */
export function findCutTags(document: Document, limit: number): { name: string; gaps: [Gap, ...Gap[]] }[] {
  const { masked } = document;
  return document.blocks.flatMap(({ kind, htmlKind, first, last }) => {
    if (first.start >= limit || (kind !== 'paragraph' && htmlKind !== 'block-tag' && htmlKind !== 'lone-tag'))
      return [];
    if (masked[first.textStart] !== '<' || masked[last.end - 1] === '>') return [];
    const start = (TAG.lastIndex = masked.lastIndexOf('<', last.end));
    const [source = '', name = '', attributes = ''] = TAG.exec(masked) ?? [];
    const isCut = start + source.length > last.end && NAMES.has(name.toLowerCase()) && attributes.includes('=');
    if (!isCut || document.lineAt(start).textStart !== start || itemAt(document.codeInHtml, start)) return [];
    const [gap, ...more] = gapsIn([start, start + source.length], document);
    const isCovered = document.elementAt(start)?.foreign ?? itemAt(document.comments, start);
    return gap && !isCovered ? [{ name, gaps: [gap, ...more] }] : [];
  });
}

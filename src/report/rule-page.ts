import { Document } from '../document/document.js';
import { applyFixes } from '../engine/fix.js';
import type { Fix } from '../engine/messages.js';

/**
 * A rule's page for its readers. The tests learn how to run an example from marks after its language, which become a
 * caption:
 *
 *     ```markdown target=hugo as=content/a.md options={"style":"html"}
 */
export function withoutTestMarks(page: string): string {
  const edits = new Document(page).root.children.flatMap((node): Fix[] => {
    if (node.type !== 'code' || !node.meta) return [];
    const [start] = node.range;
    const firstLine = /.*/y;
    firstLine.lastIndex = start;
    const opening = firstLine.exec(page)?.[0] ?? '';
    const fence = /^\S+/.exec(opening)?.[0] ?? '';
    return [{ range: [start, start + opening.length], text: captionOf(node.meta) + fence }];
  });
  return applyFixes(page, edits);
}

function captionOf(marks: string): string {
  const mark = (name: string): string | undefined => new RegExp(`(?:^| )${name}=(\\S+)`).exec(marks)?.[1];
  const [file, target, options] = [mark('file') ?? mark('as'), mark('target'), /options=(.*)/.exec(marks)?.[1]];
  const caption = [
    file && `in \`${file}\``,
    target && `for ${target.replaceAll(',', ' and ')}`,
    options && `with \`\` ${options} \`\``,
  ]
    .filter(Boolean)
    .join(', ');
  return caption && `${caption.charAt(0).toUpperCase()}${caption.slice(1)}:\n\n`;
}

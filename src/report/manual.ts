import { Chalk } from 'chalk';
import { Document } from '../document/document.js';
import type { Node, NodeOf } from '../document/nodes.js';
import type { FormatterContext } from './context.js';
import { escapeControls } from './escape.js';
import { DEFAULT_COLUMNS, hang, heading, padTo, widthOf } from './wrap.js';

/** Longer lines of prose are hard to read, however wide the terminal is. */
const MAX_COLUMNS = 100;
const STEP = '  ';

/** Lays a rule's page out for a terminal, as a manual page is. */
export function manual(page: string, { color = 0, columns = DEFAULT_COLUMNS }: FormatterContext = {}): string {
  const chalk = new Chalk({ level: color });
  const width = Math.min(columns, MAX_COLUMNS);

  const inline = (node: Node): string => {
    if (node.type === 'inlineCode') return color > 0 ? chalk.cyan(oneLine(node.value)) : `\`${oneLine(node.value)}\``;
    if (!('children' in node)) return 'value' in node ? oneLine(node.value) : ' ';
    const text = node.children.map(inline).join('');
    if (node.type === 'link' && /^https?:/.test(node.url) && text !== node.url) return `${text} (${node.url})`;
    return node.type === 'strong' ? chalk.bold(text) : text;
  };

  /** A table that does not fit becomes a list: each row's first cell, and below it the others under their headings. */
  const table = (node: NodeOf<'table'>, indent: string): string[] => {
    const [headings = [], ...rows] = node.children.map((row) => row.children.map(inline));
    const widths = headings.map((_, at) => Math.max(...[headings, ...rows].map((row) => widthOf(row[at] ?? ''))));
    const aligned = [headings.map((cell) => chalk.bold(cell)), ...rows].map((row) =>
      (indent + row.map((cell, at) => padTo(cell, widths[at] ?? 0)).join(STEP)).trimEnd(),
    );
    if (aligned.every((line) => widthOf(line) <= width)) return aligned;
    return rows.flatMap(([first = '', ...cells]) => [
      ...hang(indent, first, width),
      ...cells.flatMap((cell, at) =>
        cell ? hang(indent + STEP + chalk.dim(`${headings[at + 1] ?? ''}: `), cell, width) : [],
      ),
    ]);
  };

  const block = (node: Node, indent: string): string[] => {
    switch (node.type) {
      case 'heading':
        return hang(node.depth > 2 ? indent : '', heading(inline(node), node.depth, chalk), width);
      case 'code':
        return node.value
          .split('\n')
          .flatMap((line) => splitCode(escapeControls(line, '\t'), width - indent.length - 2))
          .map((line) => (line ? `${indent}${chalk.dim('│')} ${line}` : indent + chalk.dim('│')));
      case 'table':
        return table(node, indent);
      case 'list':
        return node.children.flatMap((item, index) => {
          const marker = indent + (node.ordered ? `${(node.start ?? 1) + index}. ` : '- ');
          const lines = item.children.flatMap((child) => block(child, ' '.repeat(marker.length)));
          return lines.with(0, marker + (lines[0] ?? '').trimStart());
        });
      default:
        return hang(indent, inline(node), width);
    }
  };

  const blocks = new Document(page).root.children.map((node, index, all) => {
    const isCaption = node.type === 'paragraph' && all[index + 1]?.type === 'code';
    return `${block(node, STEP).join('\n')}${node.type === 'heading' || isCaption ? '\n' : '\n\n'}`;
  });
  return `${blocks.join('').trimEnd()}\n`;
}

const oneLine = (text: string): string => escapeControls(text.replace(/\s*\n\s*/g, ' '));

/** A line of code keeps its spaces, so one that fits is left alone. */
function splitCode(line: string, room: number): string[] {
  if (widthOf(line) <= room) return [line];
  const lines = hang(/^ */.exec(line)?.[0] ?? '', line, room - 2);
  return lines.map((part, index) => (index < lines.length - 1 ? `${part} ↩` : part));
}

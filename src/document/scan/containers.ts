import type { Dialect } from '../dialect.js';
import type { Cursor } from './cursor.js';
import { ADMONITION_HEADER, DEFINITION_MARKER, FOOTNOTE_LABEL, LIST_MARKER, THEMATIC_BREAK } from './patterns.js';

/** A block that holds other blocks, and puts a prefix before their lines. */
export interface Container {
  readonly type: 'blockquote' | 'listItem' | 'footnoteDefinition' | 'admonition' | 'definitionDetails';
  /** The offset of its marker. */
  readonly start: number;
  readonly parent: Container | undefined;
  /** What a new line needs at its start to stay inside, with the prefixes of the containers around. */
  readonly prefix: string;
}

export interface OpenContainer extends Container {
  /** The columns by which its later lines are indented. */
  readonly width: number;
  /** The bullet, or the mark after the number. Items with the same one form a list. */
  readonly listMark: string | undefined;
  /** An item that has no content yet ends at its first blank line. */
  emptiness: 'none' | 'so-far' | 'ended';
}

export const BODY_INDENT = 4;

export function codeIndentOf(dialect: Dialect): number {
  return dialect.indentedCode ? 4 : Infinity;
}

/** Moves the cursor over the container's prefix, if this line has it. */
export function continueContainer(container: OpenContainer, cursor: Cursor, dialect: Dialect): boolean {
  if (container.type === 'blockquote') {
    if (cursor.firstCharacter !== '>' || cursor.indent >= codeIndentOf(dialect)) return false;
    skipQuoteMark(cursor);
    return true;
  }
  if (cursor.isBlank) {
    if (container.emptiness === 'so-far') container.emptiness = 'ended';
  } else {
    const ended = container.emptiness === 'ended';
    container.emptiness = 'none';
    if (ended || cursor.indent < container.width) return false;
  }
  cursor.skipColumns(container.width);
  return true;
}

/** Opens the container that starts at the cursor, if one does, and moves the cursor over its marker. */
export function openContainer(
  cursor: Cursor,
  parent: Container | undefined,
  dialect: Dialect,
  interrupts: boolean,
): OpenContainer | undefined {
  const first = cursor.firstCharacter;
  if (first === '' || !'>-+*0123456789[:!?='.includes(first) || cursor.indent >= codeIndentOf(dialect))
    return undefined;
  const { textStart: start, indent, column, rest } = cursor;
  const open = (type: Container['type'], width: number, listMark?: string): OpenContainer => ({
    type,
    start,
    parent,
    prefix: (parent?.prefix ?? '') + (type === 'blockquote' ? '> ' : ' '.repeat(width)),
    width,
    listMark,
    emptiness: type === 'listItem' && cursor.isBlank ? 'so-far' : 'none',
  });

  if (first === '>') {
    skipQuoteMark(cursor);
    return open('blockquote', 0);
  }
  if (first === '[') {
    const label = FOOTNOTE_LABEL.exec(rest)?.[0];
    if (label === undefined) return undefined;
    cursor.skipMarker(label.length);
    cursor.skipColumns(Infinity);
    return open('footnoteDefinition', BODY_INDENT);
  }
  if (first === ':') {
    if (!dialect.definitionLists || !DEFINITION_MARKER.test(rest)) return undefined;
    cursor.skipMarker(1);
    cursor.skipColumns(BODY_INDENT - 1);
    return open('definitionDetails', cursor.column - column);
  }
  if ('!?='.includes(first)) {
    if (!dialect.mkdocsBlocks || !ADMONITION_HEADER.test(rest)) return undefined;
    cursor.skipMarker(rest.length);
    return open('admonition', indent + BODY_INDENT);
  }

  const marker = listMarkerOf(rest, interrupts);
  if (marker === undefined) return undefined;
  cursor.skipMarker(marker.length);
  if (cursor.isBlank) return open('listItem', indent + marker.length + 1, marker.at(-1));
  cursor.skipColumns(cursor.indent > codeIndentOf(dialect) ? 1 : cursor.indent);
  return open('listItem', cursor.column - column, marker.at(-1));
}

function listMarkerOf(rest: string, interrupts: boolean): string | undefined {
  const marker = LIST_MARKER.exec(rest)?.[0];
  if (marker === undefined || THEMATIC_BREAK.test(rest)) return undefined;
  // In "I was born in\n1984. It rained" the number starts no list.
  return interrupts && !/^(?:[-+*]|1[.)])[ \t]+[^ \t]/.test(rest) ? undefined : marker;
}

function skipQuoteMark(cursor: Cursor): void {
  cursor.skipMarker(1);
  cursor.skipColumns(1);
}

/** Whether a container is another, or lies in it. Undefined stands for the page itself. */
export function liesIn(inner: Container | undefined, outer: Container | undefined): boolean {
  return inner === outer || (inner !== undefined && liesIn(inner.parent, outer));
}

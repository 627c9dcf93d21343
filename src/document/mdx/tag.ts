import { parse } from 'micromark';
import type { Event, ParseContext } from 'micromark-util-types';
import { itemAt, type Range } from '../position.js';
import { jsxSyntax } from './libraries.js';
import type { Stretch } from './stretch.js';
import { outlineTag, type TagOutline } from './tag-outline.js';
import type { JsxAttribute, JsxTag, MdxExpression, MdxFault } from './types.js';

export type UnpairedJsxTag = { -readonly [Key in keyof JsxTag]: JsxTag[Key] };

export interface TagReading {
  /** Undefined when the `<` starts nothing like a tag. */
  readonly tag: UnpairedJsxTag | undefined;
  readonly expressions: readonly MdxExpression[];
  readonly faults: readonly MdxFault[];
}

/** A name, then somewhere a value, then the end: whatever is wrong with it, this was meant as a tag. */
const MEANT_AS_TAG = /^<([a-z][\w.-]*)\s(?![^]*\n[ \t\r]*\n)(?=[^=]*=)[^]*>$/i;

let parser: ParseContext | undefined;

/** Reads the tag at a `<` that no white space follows. */
export function readTag(stretch: Stretch, offset: number, inline: boolean): TagReading {
  const outline = outlineTag(stretch, offset);
  const { source, expressions, faults } = outline;
  const tag: UnpairedJsxTag = {
    type: 'jsxTag',
    name: '',
    nameRange: [offset + 1, offset + 1],
    closing: /^<\//.test(source),
    selfClosing: /^<[^]+\/\s*>$/.test(source),
    attributes: [],
    inline,
    element: undefined,
    ...stretch.reading.locate([offset, offset + source.length]),
  };
  const events = tokenize(source, offset);
  if (typeof events !== 'number') {
    readParts(events, tag, outline, stretch.reading.text);
    const isCrowded = tag.closing && (tag.selfClosing || tag.attributes.length > 0);
    const crowding: MdxFault[] = isCrowded ? [{ kind: 'crowded-closing-tag', range: tag.range, offset }] : [];
    return { tag, expressions, faults: [...crowding, ...faults] };
  }
  const name = MEANT_AS_TAG.exec(source)?.[1];
  if (name === undefined) {
    stretch.reading.countReread(source.length, offset);
    const fault: MdxFault = { kind: 'not-a-tag', range: [offset, offset + 1], offset: events };
    return { tag: undefined, expressions: [], faults: [fault] };
  }
  Object.assign(tag, { name, nameRange: [offset + 1, offset + 1 + name.length] });
  const malformed: MdxFault = { kind: 'malformed-tag', range: tag.range, offset: events };
  return { tag, expressions: [], faults: [faults.find(({ kind }) => kind === 'invalid-attribute') ?? malformed] };
}

/** The events of one tag, or the offset at which it stops being one. */
function tokenize(source: string, offset: number): Event[] | number {
  parser ??= parse({ extensions: [jsxSyntax()] });
  try {
    return parser.text({ line: 1, column: 1, offset }).write([source.replace(/[\t\r\n]/g, ' '), null]);
  } catch (error) {
    const { place } = error as { place?: { offset: number } };
    if (!place) throw error;
    return place.offset;
  }
}

function readParts(events: readonly Event[], tag: UnpairedJsxTag, { expressions }: TagOutline, text: string): void {
  const attributes: JsxAttribute[] = [];
  let name: string | undefined;
  let valueRange: Range | undefined;
  for (const [direction, { type, start, end }] of events) {
    if (direction === 'enter') continue;
    const range: Range = [start.offset, end.offset];
    if (type === 'mdxJsxTextTagName' || type === 'mdxJsxTextTagAttributeName') {
      const written = text.slice(...range).replace(/[\s>]/g, '');
      if (type === 'mdxJsxTextTagAttributeName') name = written;
      else Object.assign(tag, { name: written, nameRange: [range[0], range[0] + written.length] });
    } else if (type === 'mdxJsxTextTagAttributeValueLiteral') {
      valueRange = [range[0] + 1, range[1] - 1];
    } else if (type === 'mdxJsxTextTagAttribute' || type === 'mdxJsxTextTagExpressionAttribute') {
      const length = text.slice(...range).trimEnd().length;
      attributes.push({
        name,
        value: valueRange && text.slice(...valueRange),
        valueRange,
        expression: itemAt(expressions, range[1] - 1),
        range: [range[0], range[0] + length],
      });
      name = valueRange = undefined;
    }
  }
  tag.attributes = attributes;
}

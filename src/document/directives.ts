import { parse, postprocess, preprocess } from 'micromark';
import type { Event, Extension } from 'micromark-util-types';
import { directiveSyntax } from './mdx/libraries.js';
import type { ParsedPage } from './parsed-page.js';
import { itemAt, type Located, type Range, type Spanned } from './position.js';

/** `:name[label]{attributes}` in text, or a line `::name`. A plain `:name` is left out, since hosts print it again. */
export interface Directive extends Located {
  readonly type: 'directive';
  readonly form: 'text' | 'leaf';
  readonly name: string;
  /** Where its `{` stands, if it has attributes. */
  readonly attributesStart: number | undefined;
}

const SUSPECT = /(?<![:\\])(?::([a-z][\w-]*)[[{]|::([a-z][\w-]*))/gi;
const PLAIN_OPENING = /^:{3,}[a-z](?:[\w-]*[a-z\d])?(?:\[[^[\]\\]*\])?[ \t]*$/i;
/** So that a line of thousands of suspects is not read once for each. */
const MAX_LENGTH = 1000;

let syntax: Extension | undefined;

function eventsOf(source: string, contentType: 'document' | 'text'): Event[] {
  const parser = parse({ extensions: [(syntax ??= directiveSyntax())] });
  return postprocess(parser[contentType]().write(preprocess()(source, undefined, true)));
}

/** Whether remark-directive takes a line, from its first colon on, for the start of a container. */
export function opensDirective(line: string): boolean {
  if (PLAIN_OPENING.test(line)) return true;
  return /^:{3,}[a-z][\w-]*[[{]/i.test(line) && eventsOf(line, 'document')[0]?.[1].type === 'directiveContainer';
}

export function findDirectives(page: ParsedPage): Directive[] {
  const found: Directive[] = [];
  const { text, masked, dialect } = page;
  for (const { index, 1: inText, 2: onLine } of dialect.containers?.family === 'directive'
    ? text.matchAll(SUSPECT)
    : []) {
    const line = page.lineAt(index);
    if (masked[index] !== ':' || itemAt<Spanned>(found, index) || (onLine && line.textStart !== index)) continue;
    const source = text.slice(index, Math.min(line.end, index + MAX_LENGTH));
    if ((inText && !/[\]}]/.test(source)) || !isInText(index, page)) continue;
    const events = eventsOf(source, onLine ? 'document' : 'text');
    const whole = events[0]?.[1];
    if (whole?.type !== (onLine ? 'directiveLeaf' : 'directiveText')) continue;
    const partOf = (suffix: string): Event[1] | undefined =>
      events.find(([, { type, start }]) => type === whole.type + suffix && start.offset < whole.end.offset)?.[1];
    if (!onLine && !partOf('LabelString') && !partOf('Attribute')) continue;
    const attributes = partOf('Attributes');
    const range: Range = [index, index + whole.end.offset];
    found.push({
      type: 'directive',
      form: onLine ? 'leaf' : 'text',
      name: inText ?? onLine ?? '',
      attributesStart: attributes && index + attributes.start.offset,
      range,
      position: page.positionOf(range),
    });
  }
  return found;
}

function isInText(offset: number, page: ParsedPage): boolean {
  return (
    page.inlineTokenAt(offset)?.type === 'data' && !page.inlineTokenAt(offset, 'resource', 'reference', 'definition')
  );
}

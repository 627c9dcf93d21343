import { decodePercents, type Document, type Range, type RefQuery, type Shortcode } from '../../src/rule-api.js';
import { parseAddress, type Fragment } from './address.js';

/** The argument of a `ref` or `relref` call, taken apart. */
export interface Ref {
  readonly range: Range;
  readonly pathRange: Range;
  readonly query: RefQuery;
  readonly fragment: Fragment | undefined;
}

export function readRef(call: Shortcode, document: Document): Ref | undefined {
  const { parameters } = call;
  const named = (name: string): Shortcode['parameters'][number] | undefined =>
    parameters.find((parameter) => parameter.name?.toLowerCase() === name);
  const argument = parameters[0]?.name === undefined ? parameters[0] : named('path');
  if (!argument) return undefined;
  const [start, end] = argument.valueRange;
  const [, written = '', id] = /^([^?#]*)[^#]*(?:#(.+))?/.exec(argument.value) ?? [];
  // Hugo drops the scheme and the host of a URL, and looks for the rest.
  const path = decodePercents(written.replace(/^(?:[a-z]+:)?\/\/[^/]*/i, ''));
  return {
    range: argument.valueRange,
    pathRange: [start, start + written.length],
    query: { path, language: named('lang')?.value || undefined },
    fragment:
      id === undefined ? fragmentAfter(call, document) : { id: decodePercents(id), range: [end - id.length, end] },
  };
}

/** `[a]({{< ref "b" >}}#c)` */
function fragmentAfter({ range: [, end] }: Shortcode, { text }: Document): Fragment | undefined {
  const start = text[end] === '/' ? end + 1 : end;
  const source = /^#[^\s()"'<>]+/.exec(text.slice(start, start + 500))?.[0];
  return source === undefined ? undefined : parseAddress(source, start, 'markdown')?.fragment;
}

import { contains, type Document, type Range } from '../../../src/rule-api.js';
import { Definitions } from './used-definitions.js';

export interface LocalLink {
  readonly url: string;
  readonly range: Range;
  /** It is its own text, with or without angle brackets. */
  readonly isBare: boolean;
}

const LOCAL_URL = /https?:\/\/localhost:\d/g;
/** `{target="_blank"}` after a link keeps the engine from looking at it. */
const OPTS_OUT = /^[^\r\n{]{0,2}\{[^{}]*\b(?:target|download)\b/;

/** The Markdown links to a port of the reader's own machine. */
export function* localLinks(document: Document): Generator<LocalLink> {
  const { masked } = document;
  const definitions = new Definitions(document);
  for (const { index } of masked.matchAll(LOCAL_URL)) {
    const { isCode, textStart } = document.lineAt(index);
    if (isCode) continue;
    const tokenOf = (type: string): Range | undefined => document.inlineTokenAt(index, type)?.range;
    const bare = tokenOf('literalAutolink') ?? tokenOf('autolink');
    const defined = tokenOf('definitionDestinationString');
    const range = bare ?? defined ?? (tokenOf('image') ? undefined : tokenOf('resourceDestinationString'));
    if (!range || index - range[0] > 1 || OPTS_OUT.test(masked.slice(range[1], range[1] + 200))) continue;
    if (defined && !definitions.isUsed([textStart, masked.indexOf(']:', textStart) + 1])) continue;
    if (bare && document.htmlElements.some((element) => element.name === 'a' && contains(element.range, index)))
      continue;
    yield { url: document.getText(range).replace(/^<|>$/g, ''), range, isBare: bare !== undefined };
  }
}

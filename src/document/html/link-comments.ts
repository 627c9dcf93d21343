import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import type { Token } from '../nodes.js';
import type { Range } from '../position.js';
import type { ParsedPage } from '../parsed-page.js';
import type { Comment } from './types.js';

const EMPTY_DESTINATION = /\]:[\s>]*(?:#|<>)\s/g;

/** The link definitions that lead nowhere and have a title: `[//]: # (text)`, `[note]: <> "text"`. */
export function findLinkComments(document: ParsedPage): Comment[] {
  const definitions = new Set<Token>();
  for (const { index } of document.masked.matchAll(EMPTY_DESTINATION)) {
    if (document.lineAt(index).isCode) continue;
    const definition = document.inlineTokenAt(index, 'definition');
    if (definition) definitions.add(definition);
  }
  return [...definitions].flatMap((definition) => toComment(definition, document) ?? []);
}

function toComment(definition: Token, document: ParsedPage): Comment | undefined {
  const part = (type: string): Token | undefined => definition.children.find((child) => child.type === type);
  const [label, destination, title] = [part('definitionLabel'), part('definitionDestination'), part('definitionTitle')];
  if (!label || !destination || !title || !['#', '<>'].includes(document.getText(destination))) return undefined;
  const range: Range = [definition.range[0], title.range[1]];
  const valueRange: Range = [title.range[0] + 1, title.range[1] - 1];
  return {
    type: 'comment',
    form: 'link',
    value: document.getText(valueRange),
    valueRange,
    closed: true,
    inline: false,
    label: normalizeIdentifier(document.getText(label).slice(1, -1)).toLowerCase(),
    range,
    position: document.positionOf(range),
  };
}

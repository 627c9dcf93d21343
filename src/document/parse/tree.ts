import type * as Mdast from 'mdast';
import { fromMarkdown, type Extension as TreeExtension } from 'mdast-util-from-markdown';
import { gfmAutolinkLiteralFromMarkdown } from 'mdast-util-gfm-autolink-literal';
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote';
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTaskListItemFromMarkdown } from 'mdast-util-gfm-task-list-item';
import { mathFromMarkdown } from 'mdast-util-math';
import type { Construct, Event, TokenizeContext } from 'micromark-util-types';
import type { Mask } from '../masks.js';
import type { Node, ParentNode } from '../nodes.js';
import { itemsIn, type Locator, type Range } from '../position.js';
import { linesFromMarkdown } from './line-syntax.js';
import { mkdocsFromMarkdown } from './mkdocs-syntax.js';

/** @internal Its type is of a package that is not installed with mdproof. */
export const TREE_EXTENSIONS: TreeExtension[] = [
  // Its transform makes links that have no position.
  { ...gfmAutolinkLiteralFromMarkdown(), transforms: [] },
  gfmFootnoteFromMarkdown(),
  gfmStrikethroughFromMarkdown(),
  gfmTableFromMarkdown(),
  gfmTaskListItemFromMarkdown(),
  mathFromMarkdown(),
  mkdocsFromMarkdown,
  linesFromMarkdown,
];

export interface TreeSource {
  readonly text: string;
  readonly masked: string;
  readonly masks: readonly Mask[];
  readonly locator: Locator;
  readonly root: ParentNode;
}

/** Builds the mdast nodes for events that micromark has already made. Their values hold the source, not the filler. */
export function toNodes(events: readonly Event[], range: Range, source: TreeSource): Node[] {
  if (events.length === 0) return [];
  const types = events.map(([, token]) => token.type);
  // A second pass over containers would move their line endings again.
  for (const [, token] of events) if (token._container) token._container = false;
  const { children } = compile(itemsIn(source.masks, range).length > 0 ? unmasked(events, source) : [...events]);
  // The compiler renames line endings in lists, and the tokens must not depend on whether it ran.
  events.forEach(([, token], index) => (token.type = types[index] ?? token.type));
  return children.map((child) => place(child, source.root, source.locator));
}

/**
 * mdast-util-from-markdown takes text, not events. So it gets a text of one character, and a construct that matches it
 * and then hands over our events in place of its own.
 */
function compile(events: Event[]): Mdast.Root {
  const handOver: Construct = {
    tokenize: (effects, ok) => (code) => {
      effects.enter('data');
      effects.consume(code);
      effects.exit('data');
      return ok;
    },
    resolveAll: () => events,
    exit: () => undefined,
  };
  const extensions = [{ document: { ['x'.charCodeAt(0)]: handOver } }];
  return fromMarkdown('x', { extensions, mdastExtensions: TREE_EXTENSIONS });
}

function unmasked(events: readonly Event[], { text, masked, masks }: TreeSource): Event[] {
  const contexts = new Map<TokenizeContext, TokenizeContext>();
  const restoring = (context: TokenizeContext): TokenizeContext => ({
    ...context,
    sliceSerialize(token, expandTabs) {
      const [start, end] = [token.start.offset, token.end.offset];
      const value = context.sliceSerialize(token, expandTabs);
      const hidden = itemsIn(masks, [start, end]);
      if (hidden.length === 0) return value;
      if (value.endsWith(masked.slice(start, end)))
        return value.slice(0, value.length - (end - start)) + text.slice(start, end);
      // The token spans lines and has lost their prefixes.
      return hidden.reduce(
        (partial, { range }) => partial.replace(masked.slice(...range), () => text.slice(...range)),
        value,
      );
    },
  });
  return events.map(([direction, token, context]) => {
    if (!contexts.has(context)) contexts.set(context, restoring(context));
    return [direction, token, contexts.get(context) ?? context];
  });
}

/** Masks hide line endings from micromark, so lines and columns are worked out from the offsets. */
function place(node: Mdast.RootContent, parent: ParentNode, locator: Locator): Node {
  const range: Range = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
  const placed = Object.assign(node, { range, position: locator.positionOf(range) });
  // Not enumerable, so that a node can still be printed and copied as JSON.
  Object.defineProperty(placed, 'parent', { value: parent });
  if ('children' in placed) for (const child of placed.children) place(child, placed as ParentNode, locator);
  return placed as Node;
}

import type { Event } from 'micromark-util-types';
import type { Token } from '../nodes.js';
import type { Locator, Position, Range } from '../position.js';

class TreeToken implements Token {
  readonly type: string;
  readonly range: Range;
  readonly parent: TreeToken | undefined;
  readonly children: TreeToken[] = [];
  readonly #locator: Locator;

  constructor(type: string, range: Range, parent: TreeToken | undefined, locator: Locator) {
    this.type = type;
    this.range = range;
    this.parent = parent;
    this.#locator = locator;
  }

  get position(): Position {
    return this.#locator.positionOf(this.range);
  }
}

/** Nests micromark's flat events. */
export function toTokens(events: readonly Event[], locator: Locator): Token[] {
  const top: TreeToken[] = [];
  let open: TreeToken | undefined;
  for (const [direction, { type, start, end }] of events) {
    if (direction === 'exit') {
      open = open?.parent;
      continue;
    }
    const token = new TreeToken(type, [start.offset, end.offset], open, locator);
    (open?.children ?? top).push(token);
    open = token;
  }
  return top;
}

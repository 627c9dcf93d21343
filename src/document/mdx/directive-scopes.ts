import { LIMITS } from '../limits.js';
import type { Container } from '../scan/containers.js';
import { isWithin } from './container-text.js';

interface OpenDirective {
  readonly start: number;
  readonly colons: number;
  readonly container: Container | undefined;
}

const DIRECTIVE_LINE = /^(?:(:{3,})(?:([a-z][\w-]*(?:[[{ \t].*)?)|[ \t]*)|::[a-z][\w-]*(?:\[.*\])?(?:\{.*\})?[ \t]*)$/i;

/** Follows the `:::` blocks of a page, since an element must end in the one where it starts. */
export class DirectiveScopes {
  readonly #open: OpenDirective[] = [];

  /** The start of the innermost block that is open in a container. */
  innermostIn(container: Container | undefined): number | undefined {
    while (this.#open.length > 0 && !isWithin(container, this.#open.at(-1)?.container)) this.#open.pop();
    return this.#open.at(-1)?.start;
  }

  /** Whether a line opens or closes a block, or is a directive with no content. */
  follow(content: string, start: number, container: Container | undefined): boolean {
    const match = DIRECTIVE_LINE.exec(content);
    if (!match) return false;
    const [, colons, name] = match;
    if (colons === undefined) return true;
    this.innermostIn(container);
    if (name !== undefined) {
      // Blocks that are never closed do not nest in their author's mind.
      if (this.#open.length < LIMITS.nesting) this.#open.push({ start, colons: colons.length, container });
      return true;
    }
    const closed = this.#open.findIndex((open) => open.colons <= colons.length);
    if (closed >= 0) this.#open.length = closed;
    return closed >= 0;
  }
}

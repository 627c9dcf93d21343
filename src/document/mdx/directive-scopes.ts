import { LIMITS } from '../limits.js';
import { liesIn } from '../scan/containers.js';
import type { Container } from '../scan/containers.js';
import type { Line } from '../scan/line.js';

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
    while (this.#open.length > 0 && !liesIn(container, this.#open.at(-1)?.container)) this.#open.pop();
    return this.#open.at(-1)?.start;
  }

  /** Opens the block that a line starts. True also for a line that will close one, or is a directive with no content. */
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
    return this.#open.some((open) => open.colons <= colons.length);
  }

  /** Closes the outermost block that a line ends, if it ends one. */
  closeAt(line: Line): OpenDirective | undefined {
    const colons = this.#open.length > 0 ? /^(:{3,})[ \t]*$/.exec(line.content)?.[1] : undefined;
    if (colons === undefined) return undefined;
    this.innermostIn(line.container);
    const index = this.#open.findIndex(
      (open) => open.colons <= colons.length && marksOf(open.container) === marksOf(line.container),
    );
    return index < 0 ? undefined : this.#open.splice(index)[0];
  }
}

/** A fence in a quote within the block is text of that quote. An indent does not hide one. */
const marksOf = (container: Container | undefined): string => container?.prefix.replaceAll(' ', '') ?? '';

import {
  itemAt,
  nextWithText,
  type Container,
  type Document,
  type Line,
  type Range,
  type Spanned,
  type Target,
} from '../../../src/rule-api.js';
import { outermostBodies } from '../../shared/bodies.js';
import { leavesItemAfterBlankLine } from '../../shared/narrow-item.js';
import { isInTightList } from '../../shared/tight-list.js';

const LINK_COMMENT_START = /^\[[^\]]*\]:[ \t]*(?:#|<>)/;

function outermostJsx({ mdx }: Document): Spanned[] {
  return mdx.elements.filter(({ parent }) => !parent);
}

function isComment(line: Line): boolean {
  return line.block?.htmlKind === 'comment' || LINK_COMMENT_START.test(line.content);
}

/** A lazy line after which its container ends anyway, so that a blank line above it splits nothing. */
export function trailsContainer(first: Line, last: Line): boolean {
  const below = nextWithText(last);
  return first.lazy && !first.continued && !below?.container && (below?.indent ?? 0) === 0;
}

function outermostBelow(line: Line, floor: Container | undefined): Container | undefined {
  let container = line.container;
  while (container && container.parent !== floor) container = container.parent;
  return container;
}

/** Decides where a link comment can stand without showing, and without changing the blocks around it. */
export class Surroundings {
  readonly #document: Document;
  readonly #targets: readonly Target[];
  readonly #bodies: ReturnType<typeof outermostBodies>;
  readonly #neighbours = { previous: new Map<Line, Line | undefined>(), next: new Map<Line, Line | undefined>() };

  constructor(document: Document, targets: readonly Target[]) {
    this.#document = document;
    this.#targets = targets;
    this.#bodies = outermostBodies(document);
  }

  allowLinkComment(range: Range): boolean {
    const document = this.#document;
    const [first, last] = [document.lineAt(range[0]), document.lineAt(range[1])];
    if (!document.standsAlone(range) || document.elementAt(range[0])) return false;
    if (itemAt(document.memo(outermostJsx), range[0])) return false;
    if (first.kind === 'table' && first.block?.last !== last) return false;
    if (trailsContainer(first, last)) return true;
    if (first.container && !this.#targets.every((target) => target.linkCommentsInContainers)) return false;
    if (leavesItemAfterBlankLine(first, this.#targets)) return false;
    if (first.container?.type === 'listItem' && first.container !== first.continued) return false;
    return !isInTightList(first, document) && !first.previous?.isAttributeList && !last.next?.isAttributeList;
  }

  /** What an HTML comment does beyond hiding its text: it parts two blocks, or stays inside one. */
  htmlCommentMatters(line: Line): boolean {
    const [above, below] = [this.#neighbour(line, 'previous'), this.#neighbour(line, 'next')];
    const touches = (other: Line | undefined, ...kinds: string[]): boolean => kinds.includes(other?.kind ?? '');
    if (touches(line.previous, 'table', 'template') || touches(line.next, 'table', 'template')) return true;
    if (itemAt(this.#bodies, line.textStart)) return true;
    if (!above || !below) return false;

    // To kramdown and pandoc, a comment line does not end a paragraph.
    const splitsParagraph = touches(line.previous, 'paragraph', 'html') && touches(line.next, 'paragraph', 'html');
    const sameParagraph = splitsParagraph && above.kind === 'paragraph' && below.kind === 'paragraph';
    if (sameParagraph && this.#targets.some((target) => target.htmlBlockEnd !== 'blank-line')) return true;

    // Python-Markdown and Markdown.pl drop definitions first, and then join what was above and below.
    const [ends, starts] = [outermostBelow(above, line.container), outermostBelow(below, line.container)];
    const isIndented = below.kind === 'indentedCode' || (below.indent > 0 && !starts);
    if (ends)
      return isIndented || (starts !== undefined && (starts.type === ends.type || starts.type === 'definitionDetails'));
    return starts?.type === 'definitionDetails' || (above.kind === 'indentedCode' && below.kind === 'indentedCode');
  }

  /** The nearest line in that direction that is neither blank nor a comment. */
  #neighbour(line: Line, direction: 'previous' | 'next'): Line | undefined {
    const known = this.#neighbours[direction];
    const passed: Line[] = [];
    let found: Line | undefined = line;
    do {
      passed.push(found);
      found = known.has(found) ? known.get(found) : found[direction];
    } while (found && (found.blank || isComment(found)));
    for (const each of passed) known.set(each, found);
    return found;
  }
}

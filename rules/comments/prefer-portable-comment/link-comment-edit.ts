import type { Document, Fix, FixFunction, Fixer, Line, Range } from '../../../src/rule-api.js';
import { trailsContainer } from './surroundings.js';

function needsGap(line: Line | undefined): line is Line {
  return line !== undefined && !line.blank && line.kind !== 'frontMatter' && line.kind !== 'marker';
}

/** A blank line above the comment, unless it is the first thing in its container. */
function gapAbove(first: Line, fixer: Fixer): Fix[] {
  const startsContainer = first.container !== first.continued && !first.lazy;
  return needsGap(first.previous) && !startsContainer ? [fixer.insertBlankLineBefore(first)] : [];
}

function gapBelow(last: Line, fixer: Fixer): Fix[] {
  const { next } = last;
  // After a blank line, a lazy line would leave its container and a deeply indented one would be code.
  const wouldMove = next?.block === last.block && (next?.lazy === true || (next?.indent ?? 0) >= 4);
  const staysInContainer = next?.continued === last.container || last.lazy;
  return needsGap(next) && staysInContainer && !wouldMove ? [fixer.insertBlankLineAfter(last)] : [];
}

/** Puts a link comment in the place of a range that has its lines to itself, with a blank line on both sides. */
export function replaceWithLinkComment(range: Range, comment: string, document: Document): FixFunction {
  const [first, last] = [document.lineAt(range[0]), document.lineAt(range[1])];
  // A lazy comment stays in its container, and an indented one must not become code.
  const start = first.lazy ? first.start : first.indent >= 4 ? first.contentStart : range[0];
  const lead = first.lazy && !trailsContainer(first, last) ? first.prefix : '';
  return (fixer) => [
    ...gapAbove(first, fixer),
    fixer.replaceTextRange([start, range[1]], lead + comment),
    ...gapBelow(last, fixer),
  ];
}

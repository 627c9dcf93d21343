import { pairColonLines, type ColonBlock, type Line } from '../../../src/rule-api.js';
import { perPage } from '../../shared/per-page.js';

const PLAIN_FENCE = /^:{3,}(?:[A-Za-z][\w-]*(?:\[.*\])?(?:\{[^{}]*\})?)?[ \t]*$/;

const looksLikeFence = ({ kind, content }: Line): boolean =>
  kind === 'colonFence' || ((kind === 'paragraph' || kind === 'table') && PLAIN_FENCE.test(content));

/** Where the engine has no containers the parser takes `:::` for text. markdownlint still ends a list or a table there. */
export const colonBlocksOf = perPage((document): readonly ColonBlock[] =>
  document.colonBlocks.length > 0 ? document.colonBlocks : pairColonLines(document, looksLikeFence).blocks,
);

export const colonFencesOf = perPage(
  (document): ReadonlyMap<Line, 'open' | 'close'> =>
    new Map(
      colonBlocksOf(document).flatMap(({ open, close }) => [
        [open.line, 'open'] as const,
        ...(close ? [[close.line, 'close'] as const] : []),
      ]),
    ),
);

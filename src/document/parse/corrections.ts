import type { Construct, Extension } from 'micromark-util-types';

/**
 * micromark takes indented code for a paragraph that a list would interrupt, and so reads a `2.` after it as text.
 * This runs before each container construct, withdraws the interruption, and matches nothing.
 */
const listAfterCode: Construct = {
  tokenize(_effects, _ok, nok) {
    if (!this.interrupt) return nok;
    const flow = this.events.findLast(([, token]) => token.type === 'chunkFlow')?.[1]._tokenizer;
    if (flow?.currentConstruct?.name === 'codeIndented') this.interrupt = undefined;
    return nok;
  },
};

/** Where micromark departs from CommonMark in a way that would make findings untrue. */
export const corrections: Extension = {
  document: Object.fromEntries(Array.from('-+*0123456789>[:', (marker) => [marker.charCodeAt(0), listAfterCode])),
};

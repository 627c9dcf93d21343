import { htmlFlow } from 'micromark-core-commonmark';
import type { Construct, Extension, TokenizeContext } from 'micromark-util-types';

/**
 * A lone tag cannot interrupt a paragraph, yet micromark lets it on a lazy line, and then ends the block too early:
 *
 *     - text
 *     <img src="a.png">
 */
const htmlBlock: Construct = {
  ...htmlFlow,
  name: 'htmlBlock',
  tokenize(effects, ok, nok) {
    const unawareOfLaziness = (): TokenizeContext =>
      Object.create(this, { parser: { value: { ...this.parser, lazy: {} } } }) as TokenizeContext;
    return htmlFlow.tokenize.call(this.interrupt ? unawareOfLaziness() : this, effects, ok, nok);
  },
};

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
  flow: { ['<'.charCodeAt(0)]: htmlBlock },
  disable: { null: ['htmlFlow'] },
};

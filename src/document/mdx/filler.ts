import { markdownLineEnding } from 'micromark-util-character';
import type { Construct, Extension, State } from 'micromark-util-types';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    mdxBlock: 'mdxBlock';
  }
}

/**
 * The filler over the JavaScript and JSX of a page. A line of it ends a paragraph or a list, which spaces would not.
 * JavaScript takes a vertical tab for white space, so rules find no text in it.
 */
export const MDX_FILLER = '\v';

const FILLER = MDX_FILLER.charCodeAt(0);
const TAG_START = '<'.charCodeAt(0);
const TAG_END = '>'.charCodeAt(0);

const filledLine: Construct = {
  tokenize(effects, ok) {
    const inside: State = (code) => {
      if (code === null || markdownLineEnding(code)) {
        effects.exit('mdxBlock');
        return ok(code);
      }
      effects.consume(code);
      return inside;
    };
    return (code) => {
      effects.enter('mdxBlock');
      return inside(code);
    };
  },
};

/** Gives the tokens of inline HTML, so that rules treat a tag in text alike on every engine. */
const filledTag: Construct = {
  tokenize(effects, ok, nok) {
    const inside: State = (code) => {
      if (code !== FILLER && code !== TAG_END) return nok(code);
      effects.consume(code);
      if (code === FILLER) return inside;
      effects.exit('htmlTextData');
      effects.exit('htmlText');
      return ok;
    };
    return (code) => {
      effects.enter('htmlText');
      effects.enter('htmlTextData');
      effects.consume(code);
      return inside;
    };
  },
};

/** Markdown as MDX has it, once its JavaScript and JSX are masked. */
export const maskedMdx: Extension = {
  flow: { [FILLER]: filledLine },
  text: { [TAG_START]: filledTag },
  disable: { null: ['autolink', 'htmlBlock', 'htmlText'] },
};

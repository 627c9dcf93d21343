import type { CompileContext, Extension as TreeExtension } from 'mdast-util-from-markdown';
import { blankLine } from 'micromark-core-commonmark';
import { factorySpace } from 'micromark-factory-space';
import { markdownLineEnding, markdownSpace } from 'micromark-util-character';
import type {
  Code,
  Construct,
  Effects,
  Extension,
  State,
  Token,
  TokenizeContext,
  TokenType,
} from 'micromark-util-types';
import { BODY_INDENT } from '../scan/containers.js';
import { ADMONITION_HEADER, SLASH_FENCE } from '../scan/patterns.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    admonition: 'admonition';
    admonitionHeader: 'admonitionHeader';
    definitionDetails: 'definitionDetails';
    definitionDetailsPrefix: 'definitionDetailsPrefix';
    containerIndent: 'containerIndent';
    slashFence: 'slashFence';
  }
}

const codeOf = (character: string): number => character.charCodeAt(0);

/** The columns of the last token, if it has that type. */
function widthOfLast(context: TokenizeContext, type: TokenType): number {
  const [, token, owner] = context.events.at(-1) ?? [];
  return token?.type === type && owner ? owner.sliceSerialize(token, true).length : 0;
}

/** Takes the rest of the line as one token, if the pattern matches it. */
function wholeLine(
  context: TokenizeContext,
  effects: Effects,
  type: TokenType,
  pattern: RegExp,
  ok: State,
  nok: State,
): State {
  const inside: State = (code: Code) => {
    if (code === null || markdownLineEnding(code)) {
      return pattern.test(context.sliceSerialize(effects.exit(type))) ? ok(code) : nok(code);
    }
    effects.consume(code);
    return inside;
  };
  return (code) => {
    effects.enter(type);
    return inside(code);
  };
}

const bodyIndent: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const size = this.containerState?.size ?? BODY_INDENT;
    const after: State = (code) => (widthOfLast(this, 'containerIndent') === size ? ok(code) : nok(code));
    return (code) => (markdownSpace(code) ? factorySpace(effects, after, 'containerIndent', size + 1) : nok)(code);
  },
};

/** A container that goes on over blank lines and over lines indented by `containerState.size`. */
function indentedContainer(type: TokenType, tokenize: Construct['tokenize']): Construct {
  return {
    name: type,
    tokenize,
    continuation: {
      tokenize(effects, ok, nok) {
        const onBlank = factorySpace(effects, ok, 'containerIndent', (this.containerState?.size ?? BODY_INDENT) + 1);
        return effects.check(blankLine, onBlank, effects.attempt(bodyIndent, ok, nok));
      },
    },
    exit(effects) {
      effects.exit(type);
    },
  };
}

// !!! tip "Title"
//     Body
const admonition = indentedContainer('admonition', function (effects, ok, nok) {
  return (code) => {
    if (this.containerState) this.containerState.size = widthOfLast(this, 'linePrefix') + BODY_INDENT;
    effects.enter('admonition', { _container: true });
    return wholeLine(this, effects, 'admonitionHeader', ADMONITION_HEADER, ok, nok)(code);
  };
});

// Term
// :   Details
const definitionDetails = indentedContainer('definitionDetails', function (effects, ok, nok) {
  const indent = widthOfLast(this, 'linePrefix');
  let width = 0;
  const inPrefix: State = (code) => {
    if (width === 0 || (markdownSpace(code) && width < BODY_INDENT)) {
      width++;
      effects.consume(code);
      return inPrefix;
    }
    effects.exit('definitionDetailsPrefix');
    if (this.containerState) this.containerState.size = indent + width;
    return width > 1 ? effects.check(blankLine, nok, ok)(code) : nok(code);
  };
  return (code) => {
    effects.enter('definitionDetails', { _container: true });
    effects.enter('definitionDetailsPrefix');
    return inPrefix(code);
  };
});

// /// note | Title
const slashFence: Construct = {
  name: 'slashFence',
  tokenize(effects, ok, nok) {
    return wholeLine(this, effects, 'slashFence', SLASH_FENCE, ok, nok);
  },
};

export const mkdocsBlocks: Extension = {
  document: { [codeOf('!')]: admonition, [codeOf('?')]: admonition, [codeOf('=')]: admonition },
  flow: { [codeOf('/')]: slashFence },
};

export const definitionLists: Extension = { document: { [codeOf(':')]: definitionDetails } };

function exitNode(this: CompileContext, token: Token): undefined {
  this.exit(token);
}

export const mkdocsFromMarkdown: TreeExtension = {
  enter: {
    admonition(token) {
      this.enter({ type: 'admonition', header: '', children: [] }, token);
    },
    admonitionHeader(token) {
      const node = this.stack.at(-1);
      if (node?.type === 'admonition') node.header = this.sliceSerialize(token).trimEnd();
    },
    definitionDetails(token) {
      this.enter({ type: 'definitionDetails', children: [] }, token);
    },
    slashFence(token) {
      this.enter({ type: 'slashFence', value: this.sliceSerialize(token) }, token);
    },
  },
  exit: { admonition: exitNode, definitionDetails: exitNode, slashFence: exitNode },
};

import type { CompileContext, Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Extension, Token } from 'micromark-util-types';
import { COLON_FENCE, SNIPPET } from '../scan/patterns.js';
import { oneLineBlock } from './line-blocks.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    colonFence: 'colonFence';
    snippet: 'snippet';
  }
}

// ::: tip Title
export const colonFences: Extension = { flow: { [':'.charCodeAt(0)]: oneLineBlock('colonFence', COLON_FENCE) } };

// <<< @/samples/a.js
export const snippets: Extension = { flow: { ['<'.charCodeAt(0)]: oneLineBlock('snippet', SNIPPET) } };

function enterLine(this: CompileContext, token: Token): undefined {
  this.enter({ type: token.type as 'colonFence' | 'snippet', value: this.sliceSerialize(token) }, token);
}

function exitLine(this: CompileContext, token: Token): undefined {
  this.exit(token);
}

export const linesFromMarkdown: TreeExtension = {
  enter: { colonFence: enterLine, snippet: enterLine },
  exit: { colonFence: exitLine, snippet: exitLine },
};

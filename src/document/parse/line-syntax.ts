import type { CompileContext, Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Extension, Token } from 'micromark-util-types';
import { COLON_FENCE, SNIPPET, titleOfColonFence } from '../scan/patterns.js';
import { oneLineBlock } from './line-blocks.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    colonFence: 'colonFence';
    colonFenceTitle: 'colonFenceTitle';
    snippet: 'snippet';
  }
}

// ::: tip Title
const colonFence = oneLineBlock('colonFence', COLON_FENCE, (line) => {
  const [start, end] = titleOfColonFence(line) ?? [line.length, line.length];
  const title = start < end ? ([['colonFenceTitle', [['chunkText', end - start]]]] as const) : [];
  return [['lineText', start], ...title, ['lineText', line.length - end]];
});

// <<< @/samples/a.js
const snippet = oneLineBlock('snippet', SNIPPET, (line) => [['lineText', line.length]]);

export const colonFences: Extension = { flow: { [':'.charCodeAt(0)]: colonFence } };
export const snippets: Extension = { flow: { ['<'.charCodeAt(0)]: snippet } };

function exitLine(this: CompileContext, token: Token): undefined {
  this.exit(token);
}

export const linesFromMarkdown: TreeExtension = {
  enter: {
    colonFence(token) {
      this.enter({ type: 'colonFence', children: [] }, token);
    },
    snippet(token) {
      this.enter({ type: 'snippet', value: this.sliceSerialize(token) }, token);
    },
  },
  exit: { colonFence: exitLine, snippet: exitLine },
};

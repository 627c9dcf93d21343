/* eslint-disable @typescript-eslint/no-require-imports -- A document is read synchronously, and most are not MDX. */
import type * as Acorn from 'acorn';
import type * as Directive from 'micromark-extension-directive';
import type * as MdxJsx from 'micromark-extension-mdx-jsx';
import type { Extension } from 'micromark-util-types';

type AcornJsx = () => (base: typeof Acorn.Parser) => typeof Acorn.Parser;

let parser: typeof Acorn.Parser | undefined;

export function javaScriptParser(): typeof Acorn.Parser {
  return (parser ??= (require('acorn') as typeof Acorn).Parser.extend((require('acorn-jsx') as AcornJsx)()));
}

export function jsxSyntax(): Extension {
  return (require('micromark-extension-mdx-jsx') as typeof MdxJsx).mdxJsx();
}

export function directiveSyntax(): Extension {
  return (require('micromark-extension-directive') as typeof Directive).directive();
}

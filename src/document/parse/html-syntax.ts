import { htmlFlow } from 'micromark-core-commonmark';
import { factorySpace } from 'micromark-factory-space';
import { asciiAlpha, markdownLineEnding, markdownSpace } from 'micromark-util-character';
import type { Construct, Extension, State } from 'micromark-util-types';
import { HTML_BLOCK_ENDS, endsHtmlBlock, htmlBlockKindOf, isOpeningTag, type HtmlSyntax } from '../scan/html-start.js';
import { lineBlock, takeLineEnding } from './line-blocks.js';

const [LESS_THAN, GREATER_THAN, EQUALS, QUOTE, APOSTROPHE] = Array.from('<>="\'', (mark) => mark.charCodeAt(0));

/**
 * micromark misses a lone tag whose unquoted value holds a slash. And it lets a lone tag interrupt a paragraph on a
 * lazy line, and then ends the block too early:
 *
 *     - text
 *     <img src="a.png">
 */
function htmlBlock(syntax: HtmlSyntax): Construct {
  const construct = lineBlock('htmlBlock', (first, { interrupt }) => {
    const kind = htmlBlockKindOf(first, syntax);
    if (!kind || (kind === 'lone-tag' && interrupt)) return undefined;
    const end = HTML_BLOCK_ENDS[kind];
    return {
      type: 'htmlFlow',
      endsBefore: (line) => !end && endsHtmlBlock(line.replace(/^[ \t]+/, ''), syntax),
      endsWith: (line) => end?.test(line) ?? false,
      partsOf: (line) => [['htmlFlowData', line.length]],
    };
  });
  return { ...construct, resolveTo: htmlFlow.resolveTo };
}

/** The opening tags that micromark leaves as text: `<a href=/a/b>`, and Vue's `<a @click="go">`. */
function missedTag(syntax: HtmlSyntax): Construct {
  return {
    name: 'missedTag',
    add: 'after',
    tokenize(effects, ok, nok) {
      let source = '';
      let quote: number | undefined;
      let expectsValue = false;
      const lineStart: State = (code) => {
        effects.enter('htmlTextData');
        return inside(code);
      };
      const inside: State = (code) => {
        if (code === null || (code === LESS_THAN && source !== '' && quote === undefined)) return nok(code);
        if (source === '<' && !asciiAlpha(code)) return nok(code);
        source += code < 0 ? ' ' : String.fromCharCode(code);
        if (markdownLineEnding(code)) {
          effects.exit('htmlTextData');
          takeLineEnding(effects, code);
          return factorySpace(effects, lineStart, 'linePrefix', 4);
        }
        effects.consume(code);
        if (code === GREATER_THAN && quote === undefined) {
          effects.exit('htmlTextData');
          effects.exit('htmlText');
          return isOpeningTag(source, syntax) ? ok : nok;
        }
        if (code === quote) quote = undefined;
        else if (expectsValue && (code === QUOTE || code === APOSTROPHE)) quote = code;
        if (!markdownSpace(code)) expectsValue = code === EQUALS && quote === undefined;
        return inside;
      };
      return (code) => {
        effects.enter('htmlText');
        return lineStart(code);
      };
    },
  };
}

export function htmlSyntax(syntax: HtmlSyntax): Extension {
  const key = '<'.charCodeAt(0);
  return { flow: { [key]: htmlBlock(syntax) }, text: { [key]: missedTag(syntax) }, disable: { null: ['htmlFlow'] } };
}

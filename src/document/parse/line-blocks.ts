import { markdownLineEnding } from 'micromark-util-character';
import type { Code, Construct, Effects, State, TokenizeContext, TokenType } from 'micromark-util-types';

/** A token within one line: its type, and its length in characters or the tokens that it holds. */
export type LinePart = readonly [type: TokenType, content: number | readonly LinePart[]];

/** How one block goes on. Each function gets a line without the prefixes of its containers. */
export interface LineBlock {
  readonly type: TokenType;
  readonly endsBefore: (line: string) => boolean;
  readonly endsWith: (line: string, isFirst: boolean) => boolean;
  /** Their lengths add up to that of the line. */
  readonly partsOf: (line: string, isFirst: boolean) => readonly LinePart[];
}

const VIRTUAL_SPACE = -1;

const endsLine = (code: Code): boolean => code === null || markdownLineEnding(code);

/**
 * A construct for a block that is told by whole lines. So micromark can ask the very functions that the line scan
 * asks, where its own constructs depart from an engine.
 */
export function lineBlock(
  name: string,
  open: (line: string, context: TokenizeContext) => LineBlock | undefined,
): Construct {
  return {
    name,
    concrete: true,
    tokenize(effects, ok, nok) {
      let line = '';
      const thisLine = lookAhead(false, (text) => (line = text));
      const nextLine = lookAhead(true, (text) => (line = text));

      const takeLines = (block: LineBlock): State => {
        const end: State = (code) => {
          effects.exit(block.type);
          return ok(code);
        };
        const takeLine = (isFirst: boolean): State => {
          const isLast = block.endsWith(line, isFirst);
          const after: State = (code) => (isLast || code === null ? end : effects.check(nextLine, goOn, end))(code);
          return takeParts(effects, block.partsOf(line, isFirst), after);
        };
        const goOn: State = (code) => {
          if (block.endsBefore(line)) return end(code);
          takeLineEnding(effects, code);
          return takeLine(false);
        };
        effects.enter(block.type);
        return takeLine(true);
      };
      const start: State = (code) => {
        const block = open(line, this);
        return (block ? (this.interrupt ? ok : takeLines(block)) : nok)(code);
      };
      return effects.check(thisLine, start, nok);
    },
  };
}

/** A block of one line. */
export function oneLineBlock(type: TokenType, pattern: RegExp, partsOf: LineBlock['partsOf']): Construct {
  const block: LineBlock = { type, endsBefore: () => true, endsWith: () => true, partsOf };
  return lineBlock(type, (line) => (pattern.test(line) ? block : undefined));
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    lineText: 'lineText';
  }
}

export function takeLineEnding(effects: Effects, code: Code): void {
  effects.enter('lineEnding');
  effects.consume(code);
  effects.exit('lineEnding');
}

/** Reads the rest of this line, or the next one. It fails on a line that has left the block's container. */
function lookAhead(isNextLine: boolean, onText: (text: string) => void): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const inside: State = (code) => {
        if (!endsLine(code)) {
          effects.consume(code);
          return inside;
        }
        onText(this.sliceSerialize(effects.exit('lineText')));
        return ok(code);
      };
      const lineStart: State = (code) => {
        if (isNextLine && this.parser.lazy[this.now().line]) return nok(code);
        if (endsLine(code)) {
          onText('');
          return ok(code);
        }
        effects.enter('lineText');
        return inside(code);
      };
      return (code) => {
        if (!isNextLine) return lineStart(code);
        takeLineEnding(effects, code);
        return lineStart;
      };
    },
  };
}

function takeParts(effects: Effects, parts: readonly LinePart[], after: State): State {
  return parts.reduceRight((next: State, [type, content]): State => {
    if (content === 0) return next;
    const exit: State = (code) => {
      effects.exit(type);
      return next(code);
    };
    return (code) => {
      effects.enter(type, type === 'chunkText' ? { contentType: 'text' } : {});
      return (typeof content === 'number' ? takeCharacters(effects, content, exit) : takeParts(effects, content, exit))(
        code,
      );
    };
  }, after);
}

/** micromark pads a tab with virtual spaces. They are no characters, unless a container has used up the tab itself. */
function takeCharacters(effects: Effects, count: number, after: State): State {
  let left = count;
  let isInLeadingPadding = true;
  const inside: State = (code) => {
    if (endsLine(code) || (left <= 0 && code !== VIRTUAL_SPACE)) return after(code);
    isInLeadingPadding &&= code === VIRTUAL_SPACE;
    if (code !== VIRTUAL_SPACE || isInLeadingPadding) left--;
    effects.consume(code);
    return inside;
  };
  return inside;
}

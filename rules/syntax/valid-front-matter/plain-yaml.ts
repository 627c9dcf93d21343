// Nearly all front matter is a few keys with simple values, which a look at each line shows to be fine.
// Whatever this does not understand goes to the parser.

const PLAIN = /^(?:[^\s!"#%&'*,:>?@[\]`{|}-]|-[^\s-])(?:[^:#]|:(?=\S)|(?<=\S)#)*(?: #.*)?$/;
const PLAIN_CONTINUATION = /^(?:[^:#]|:(?=\S)|(?<=\S)#)+$/;
const QUOTED = String.raw`"(?:[^"\\]|\\["\\n/])*"|'(?:[^']|'')*'`;
const IN_LIST = String.raw`(?:${QUOTED}|[\w/.\u00C0-\u1FFF\u3040-\uD7FF][^:#,[\]{}"']*)`;
const LIST = String.raw`\[ *(?:${IN_LIST}(?:, *${IN_LIST})*)?\]`;
/** Of two keys at most, which must differ. */
const MAP = String.raw`\{ *(?:(\w+): ${IN_LIST}(?:, *(?!\1:)\w+: ${IN_LIST})?)? ?\}`;
const MAP_IN_MAP = String.raw`\{ *\w+: \{ *\w+: ${IN_LIST} ?\} *\}`;
const CLOSED = new RegExp(String.raw`^(?:${QUOTED}|${LIST}|${MAP}|${MAP_IN_MAP})(?: +#.*)?$`);
const BLOCK_SCALAR = /^[|>][-+]?(?: +#.*)?$/;
const ENTRY = /^( *)(- +)?(?:([\w/](?:[\w./#-]|:(?=\S))*):(?: +|$))?(.*)$/;

interface Level {
  readonly indent: number;
  /** Undefined for a list. */
  readonly keys: Set<string> | undefined;
}

/** What the lines so far allow further in. */
type Expected = 'value' | 'more-text' | 'block-text' | 'nothing';

export function isPlainYaml(source: string, duplicateKeys = false): boolean {
  const levels: Level[] = [{ indent: 0, keys: new Set() }];
  let expected: Expected = 'nothing';
  let textIndent = 0;
  for (const untrimmed of source.split('\n')) {
    const line = untrimmed.trimEnd();
    if (untrimmed.includes('\t')) return false;
    if (line === '' && expected === 'block-text' && textIndent === 0 && untrimmed.startsWith(' ')) return false;
    if (line === '') continue;
    const { 1: { length: indent } = '', 2: dash, 3: key, 4: value = '' } = ENTRY.exec(line) ?? [];
    const isInside = indent > (levels.at(-1)?.indent ?? 0);
    if (expected === 'block-text' && isInside) {
      if (indent < (textIndent ||= indent)) return false;
    } else if (line[indent] === '#') {
      if (expected !== 'value') expected = 'nothing';
    } else if (expected === 'more-text' && isInside) {
      if (!PLAIN_CONTINUATION.test(line)) return false;
    } else {
      const opens: boolean = expected === 'value';
      if (dash && !enter(levels, indent, undefined, opens)) return false;
      if (duplicateKeys && key !== undefined) levels[0]?.keys?.clear();
      if (key !== undefined && !enter(levels, indent + (dash?.length ?? 0), key, opens || dash !== undefined))
        return false;
      const next = expectedAfter(value);
      if (!next || (!dash && key === undefined && !(opens && isInside))) return false;
      expected = next;
      textIndent = 0;
    }
  }
  return true;
}

function expectedAfter(value: string): Expected | undefined {
  if (value === '' || value.startsWith('#')) return 'value';
  if (PLAIN.test(value)) return value.includes(' #') ? 'nothing' : 'more-text';
  if (BLOCK_SCALAR.test(value)) return 'block-text';
  return CLOSED.test(value) ? 'nothing' : undefined;
}

/** Whether a key, or without one an entry of a list, may stand at this indent. */
function enter(levels: Level[], indent: number, key: string | undefined, opens: boolean): boolean {
  const innermost = levels.at(-1) as Level;
  // A list may stand at the indent of its key.
  if (opens && (indent > innermost.indent || (indent === innermost.indent && innermost.keys && key === undefined))) {
    levels.push({ indent, keys: key === undefined ? undefined : new Set([key]) });
    return true;
  }
  const isLeft = (level: Level): boolean =>
    level.indent > indent || (level.indent === indent && !level.keys && key !== undefined);
  while (isLeft(levels.at(-1) as Level)) levels.pop();
  const { indent: own, keys } = levels.at(-1) as Level;
  if (own !== indent || (keys === undefined) !== (key === undefined)) return false;
  return key === undefined || (keys?.has(key) === false && keys.add(key).has(key));
}

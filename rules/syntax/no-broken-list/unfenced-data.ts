import { perPage } from '../../shared/per-page.js';
import type { Block, Document, Line } from '../../../src/rule-api.js';
import type { Item } from '../shared/list-outline.js';

/** `ports:` and `restartPolicy: Always`. A label in prose starts with a capital, or has several words. */
const KEY = /^(?:- )?[a-z][\w.-]*:(?: \S+)?$/;
const FEWEST_KEYS = 3;

const isKey = ({ kind, content }: Line): boolean => kind === 'paragraph' && KEY.test(content.trimEnd());

/** The blocks that stand in a run of lines with several keys, of which one opens a level and one is indented under it. */
const blocksOfData = perPage(({ lines }): Set<Block | undefined> => {
  const blocks = new Set<Block | undefined>();
  let run: Line[] = [];
  for (const line of [...lines, undefined]) {
    if (line && !line.blank) {
      run.push(line);
      continue;
    }
    const keys = run.filter(isKey);
    if (keys.length >= FEWEST_KEYS && keys.some(opensLevel)) for (const { block } of run) blocks.add(block);
    run = [];
  }
  return blocks;
});

function opensLevel({ content, text, next }: Line): boolean {
  const indentOf = (line: string): number => line.search(/\S/);
  const isBareKey = content.trimEnd().endsWith(':') && !text.trimStart().startsWith('-');
  return (
    isBareKey && next !== undefined && isKey(next) && !/^\s*-/.test(next.text) && indentOf(next.text) > indentOf(text)
  );
}

/** The item is a part of YAML that lacks its fence. To move it would change the data. */
export function isInUnfencedData(document: Document, { first }: Item): boolean {
  return blocksOfData(document).has(first.block);
}

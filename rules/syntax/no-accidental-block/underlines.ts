import type { Block, Document, Line, Target } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { textRangeOf } from '../../shared/lines.js';
import type { Page } from '../../shared/page.js';
import { enginesWhere, type Spread } from '../shared/engines.js';
import { markedLinesOf } from '../shared/marked-lines.js';
import { isReplaced } from '../shared/suspect-lines.js';
import type { Finding } from './messages.js';

/** Longer than this, and as long as half of its text, a line of dashes is an underline by design. */
const LONGEST_RULE = 5;
const ENDS_SENTENCE = /(?<!\.\.|\betc|\b\p{Lu}\p{L}?)[.。．।۔][)*_"”」]*\s*$/u;

/** `---` that was meant as a rule, right below a sentence or a list item. */
export function* checkUnderlines(page: Page): Generator<Finding> {
  const { document } = page;
  for (const line of markedLinesOf(document).dash) {
    if (!/^-{3,}[ \t]*$/.test(line.content) || line.start < document.memo(endOfScriptedHead)) continue;
    const above = line.previous;
    const block = above?.block;
    if (!above || !block || isReplaced(document, above)) continue;
    const isSentence = line.kind === 'heading' && block === line.block && readsAsSentence(document, block, line);
    const endsItem =
      line.kind === 'thematicBreak' &&
      !line.container &&
      block.kind === 'paragraph' &&
      above.container?.type === 'listItem';
    if (!isSentence && !endsItem) continue;
    const isOneLine = block.first === above;
    const resultOn = ({ headings, lazyListItems }: Target): Target['headings']['dashesBelowLines'] => {
      if (endsItem && !lazyListItems) return 'rule';
      // Python-Markdown looks for an underline in the second line of a run alone.
      const startsRun = !endsItem || headings.dashesBelowLines !== 'rule' || (above.previous?.blank ?? true);
      return isOneLine && startsRun ? 'heading' : headings.dashesBelowLines;
    };
    const spread: Spread = isSentence && isOneLine ? 'all-engines' : 'some-engines';
    const asHeading = enginesWhere(page, (target) => resultOn(target) === 'heading', spread);
    const engines = asHeading || enginesWhere(page, (target) => resultOn(target) === 'text');
    if (!engines) continue;
    const offer = fixOrSuggest(endsItem, 'separate', (fixer) => fixer.insertBlankLineBefore(line));
    yield {
      range: textRangeOf(line),
      extent: [block.first.start, line.end],
      messageId: asHeading ? 'underline' : 'dashesShown',
      data: { engines },
      ...offer,
    };
  }
}

/** Eleventy's front matter may name its language, as in `---js`. */
function endOfScriptedHead({ text, frontMatter }: Document): number {
  return /^---\w+\s[^]*?^---/m.exec(text.startsWith('---') && !frontMatter ? text : '')?.[0].length ?? 0;
}

function readsAsSentence(document: Document, { first }: Block, underline: Line): boolean {
  const text = document.text.slice(first.textStart, underline.previous?.end);
  const dashes = underline.content.trimEnd().length;
  // Front matter that is not at the top, and a sample of it, start with dashes too.
  if (first.previous?.kind === 'thematicBreak' && /^[\w-]+:/.test(text)) return false;
  if (dashes > LONGEST_RULE && dashes * 2 >= (underline.previous?.content.length ?? 0)) return false;
  const words = (
    text.match(
      /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{1,2}|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]+/gu,
    ) ?? []
  ).length;
  const lineCount = underline.number - first.number;
  return (ENDS_SENTENCE.test(text.slice(-20)) && words >= 4) || (lineCount > 1 && words >= 12) || words >= 25;
}

import {
  BLOCK_TAG_NAMES,
  defineRule,
  describeTargets,
  type Block,
  type Fix,
  type Fixer,
  type Line,
} from '../../src/rule-api.js';
import { appliesToNextLine } from '../shared/attached-comment.js';
import { leavesItemAfterBlankLine } from '../shared/narrow-item.js';
import { isInTightList } from '../shared/tight-list.js';
import {
  elementAround,
  holdsOnlyTemplates,
  isBlockLevel,
  lastCharacterOf,
  leadingTag,
  tagBefore,
} from './spacing/lines.js';
import { elementAboveFence } from './content/fences.js';
import { findLazyTags, type LazyTag } from './spacing/lazy-tags.js';
import { release } from './spacing/release.js';
import { findSwallowedRuns, holdsMarkdown, type SwallowedRun } from './spacing/swallowed.js';
import { showTag } from './content/elements.js';

const MARKDOWN_KINDS = new Set([
  'paragraph',
  'heading',
  'table',
  'thematicBreak',
  'fencedCode',
  'indentedCode',
  'math',
]);

export default defineRule({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a blank line between a block of HTML and the Markdown around it',
      recommended: 'error',
    },
    fixable: true,
    hasSuggestions: true,
    triggers: ['<'],
    messages: {
      swallowed:
        'This {{syntax}} shows as plain text on {{engines}} because it touches the `{{tag}}` above. Add a blank line.',
      after:
        'This Markdown touches the `{{tag}}` above, which is not portable: engines differ on where the HTML ends. Add a blank line.',
      before:
        'This `{{tag}}` touches the Markdown above, which is not portable: some engines lose that paragraph or table. Add a blank line.',
      comment: 'This comment touches a {{block}}, which then shows as plain text on {{engines}}. Add a blank line.',
      lazy: 'On {{engines}} this `{{tag}}` ends the list or quote, and the {{syntax}} below shows as plain text. Indent it like the text above.',
      separate: 'Add a blank line.',
      separateAndDedent: 'Add a blank line and remove the indent.',
    },
  },
  create({ document, targets, isRuleOn, report }) {
    const swallowing = targets.filter((target) => target.htmlBlockEnd === 'blank-line');
    const endingContainers = targets.filter((target) => target.lazyTagStartsBlock);
    const isMarkdown = (line: Line): boolean =>
      MARKDOWN_KINDS.has(line.block?.kind ?? '') && !line.blank && !holdsOnlyTemplates(line, document);
    const disturbsList = (line: Line): boolean =>
      leavesItemAfterBlankLine(line, targets) || isInTightList(line, document);
    const standsAmongMarkdown = (offset: number): boolean => {
      const around = elementAround(offset, document);
      return !around || holdsMarkdown(around);
    };

    function checkBefore(line: Line): void {
      const tag = leadingTag(line, document);
      if (!tag || tag.closing || !isBlockLevel(tag) || line.continued !== line.container) return;
      if (!standsAmongMarkdown(line.textStart) || disturbsList(line)) return;
      report({
        node: tag,
        messageId: 'before',
        data: { tag: showTag(tag) },
        fix: (fixer) => fixer.insertBlankLineBefore(line),
      });
    }

    function checkSwallowed(run: SwallowedRun): void {
      const [first] = run.lines;
      if (!run.syntax && disturbsList(first)) return;
      const around = run.endsInFence ? elementAboveFence(first.range, document) : document.elementAt(first.start);
      if (run.syntax && around && isRuleOn('no-markdown-in-html-block')) return;
      const { fix, dedents } = release(run, document);
      // Where the element ends at its closing tag, the indented lines are code already, and may be meant to be.
      const isGuess = (dedents && swallowing.length < targets.length) || leavesItemAfterBlankLine(first, targets);
      report({
        range: [first.textStart, first.end],
        messageId: run.syntax && swallowing.length > 0 ? 'swallowed' : 'after',
        data: { tag: showTag(run.tag), syntax: run.syntax ?? '', engines: describeTargets(swallowing) },
        ...(isGuess ? { suggest: [{ messageId: dedents ? 'separateAndDedent' : 'separate', fix }] } : { fix }),
      });
      const below = run.lines.at(-1)?.next;
      if (!isGuess && below?.block === first.block && below?.indent === 0 && !below.previous?.isAttributeList)
        checkBefore(below);
    }

    /** `<pre>`, `<script>` and `<style>` end at their closing tag and swallow nothing. */
    function checkAfterRawElement({ last }: Block): void {
      const tag = tagBefore(last.end, document);
      let next = last.next;
      while (next?.isAttributeList) next = next.next;
      if (!tag || !next || !isMarkdown(next) || next.continued !== last.container) return;
      if (tag.range[1] !== lastCharacterOf(last) + 1 || !BLOCK_TAG_NAMES.has(tag.name)) return;
      if (!standsAmongMarkdown(next.textStart) || disturbsList(last)) return;
      const line = next;
      const fix = (fixer: Fixer): Fix => fixer.insertBlankLineBefore(line);
      report({ range: [line.textStart, line.end], messageId: 'after', data: { tag: showTag(tag) }, fix });
    }

    function checkLazyTag({ tag, line, syntax }: LazyTag): void {
      const data = { tag: showTag(tag), syntax, engines: describeTargets(endingContainers) };
      const fix = (fixer: Fixer): Fix => fixer.replaceTextRange([line.start, line.textStart], line.prefix);
      report({ node: tag, messageId: 'lazy', data, fix });
    }

    function checkComment({ first, last }: Block): void {
      const complain = (block: 'table' | 'list', gapAbove: Line): void => {
        const affected = targets.filter((target) => target.commentBreaks.includes(block));
        if (affected.length === 0) return;
        const range = [first.textStart, last.end] as const;
        const fix = (fixer: Fixer): Fix => fixer.insertBlankLineBefore(gapAbove);
        const isDirective = gapAbove !== first && appliesToNextLine(document.getText(range));
        const data = { block, engines: describeTargets(affected) };
        report({
          range,
          messageId: 'comment',
          data,
          ...(isDirective ? { suggest: [{ messageId: 'separate', fix }] } : { fix }),
        });
      };
      const [above, below] = [first.previous, last.next];
      // Between two rows the cure is to move the comment, which no-broken-comment does.
      const endsTable = above?.kind === 'table' && above.container === first.container && !below?.content.includes('|');
      if (endsTable) complain('table', first);
      if (!below || below.continued !== last.container) return;
      if (below.kind === 'table') complain('table', below);
      else if (below.container?.type === 'listItem' && !last.container) complain('list', below);
    }

    return {
      root() {
        if (endingContainers.length > 0) findLazyTags(document).forEach(checkLazyTag);
        for (const block of document.blocks) {
          if (block.htmlKind === 'comment') checkComment(block);
          if (block.htmlKind !== 'raw' && block.htmlKind !== 'block-tag' && block.htmlKind !== 'lone-tag') continue;
          const above = block.first.previous;
          if (above && isMarkdown(above) && !belongsToNextBlock(above)) checkBefore(block.first);
          if (block.htmlKind === 'raw') checkAfterRawElement(block);
          else findSwallowedRuns(block, document).forEach(checkSwallowed);
        }
      },
    };
  },
});

/** An attribute list belongs to the block above it, or, when there is none, to the one below. */
function belongsToNextBlock(line: Line): boolean {
  let above: Line | undefined = line;
  while (above?.isAttributeList) above = above.previous;
  return above !== line && (!above?.block || above.kind === 'html');
}

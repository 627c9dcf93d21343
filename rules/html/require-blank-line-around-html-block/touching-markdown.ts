import { BLOCK_TAG_NAMES, TEXT_LEVEL_TAG_NAMES, describeTargets } from '../../../src/rule-api.js';
import type { Block, Document, FixFunction, HtmlTag, Line, Range, Target } from '../../../src/rule-api.js';
import { textRangeOf } from '../../shared/lines.js';
import { leavesItemAfterBlankLine } from '../../shared/narrow-item.js';
import { endsAtBlankLine, type Check, type Page } from '../../shared/page.js';
import { isInTightList } from '../../shared/tight-list.js';
import { namesIn, showTag, tagAndEngines } from '../../shared/elements.js';
import {
  elementAround,
  holdsOnlyTemplates,
  lastCharacterOf,
  leadingTag,
  tagBefore,
} from '../../shared/tags-on-lines.js';
import { holdsMarkdown } from './swallowed-runs.js';

const MARKDOWN_KINDS = namesIn('paragraph heading table thematicBreak fencedCode indentedCode math');

export function checkMarkdownAbove({ first }: Block, page: Check<'before'>): void {
  const above = first.previous;
  if (above && isMarkdown(above, page.document) && !belongsToNextBlock(above)) checkTagBelowMarkdown(first, page);
}

export function checkTagBelowMarkdown(line: Line, page: Check<'before'>, extent?: Range): void {
  const tag = leadingTag(line, page.document);
  if (!tag || tag.closing || TEXT_LEVEL_TAG_NAMES.has(tag.name) || line.continued !== line.container) return;
  if (!standsAmongMarkdown(line, page.document) || blankLineDisturbsList(line, page)) return;
  const fix: FixFunction = (fixer) => fixer.insertBlankLineBefore(line);
  const kind = line.previous?.kind;
  const engines = page.targets.filter((target) =>
    kind === 'table' ? losesTableBeside(tag, target) : kind === 'paragraph' && target.markdownInHtml === 'always',
  );
  const portability = engines.length === 0;
  const effect = portability
    ? 'which is not portable: some engines lose that paragraph or table'
    : `which is then no ${kind} on ${describeTargets(engines)}`;
  page.report({ node: tag, extent, messageId: 'before', data: { tag: showTag(tag), effect }, portability, fix });
}

/** To the older engines, a line with a tag that starts no raw block is a paragraph. */
export function isParagraphText({ name }: HtmlTag, target: Target): boolean {
  return !target.keepsRaw(name) && !BLOCK_TAG_NAMES.has(name);
}

export function losesTableBeside(tag: HtmlTag, target: Target): boolean {
  if (endsAtBlankLine(target) || !target.pipeTables) return false;
  return target.needsBlankLineBesideHtml.includes('table') || isParagraphText(tag, target);
}

/** `<pre>`, `<script>` and `<style>` end at their closing tag and swallow nothing. */
export function checkBelowRawElement({ last }: Block, page: Check<'after' | 'swallowed'>): void {
  const { document, targets, report } = page;
  const tag = tagBefore(last.end, document);
  let next = last.next;
  while (next?.isAttributeList) next = next.next;
  if (!tag || !next || !isMarkdown(next, document) || next.continued !== last.container) return;
  if (tag.range[1] !== lastCharacterOf(last) + 1 || !BLOCK_TAG_NAMES.has(tag.name)) return;
  if (!standsAmongMarkdown(next, document) || blankLineDisturbsList(last, page)) return;
  const fix: FixFunction = (fixer) => fixer.insertBlankLineBefore(next);
  const engines = next.kind === 'table' ? targets.filter((target) => losesTableBeside(tag, target)) : [];
  const portability = engines.length === 0;
  const data = { ...tagAndEngines(tag, engines), syntax: 'table' };
  report({ range: textRangeOf(next), messageId: portability ? 'after' : 'swallowed', data, portability, fix });
}

export function blankLineDisturbsList(line: Line, { document, targets }: Page): boolean {
  return leavesItemAfterBlankLine(line, targets) || isInTightList(line, document);
}

function isMarkdown(line: Line, document: Document): boolean {
  return MARKDOWN_KINDS.has(line.block?.kind ?? '') && !line.blank && !holdsOnlyTemplates(line, document);
}

function standsAmongMarkdown({ textStart }: Line, document: Document): boolean {
  const around = elementAround(textStart, document);
  return !around || holdsMarkdown(around);
}

/** An attribute list belongs to the block above it, or, when there is none, to the one below. */
function belongsToNextBlock(line: Line): boolean {
  let above: Line | undefined = line;
  while (above?.isAttributeList) above = above.previous;
  return above !== line && (!above?.block || above.kind === 'html');
}

import { htmlTagNames } from 'html-tag-names';
import { BLOCK_TAG_NAMES, describeTargets, indexAt, itemAt, linesOf, previousWithText } from '../../../src/rule-api.js';
import type { Block, Document, FixFunction, HtmlElement, Line } from '../../../src/rule-api.js';
import { textRangeOf } from '../../shared/lines.js';
import { hasUnknownEngine, type Check } from '../../shared/page.js';
import { isVerbatim } from '../../shared/verbatim.js';
import { modeOf } from '../../shared/content-mode.js';
import { dedent } from '../shared/dedent.js';
import { TABLE_STRUCTURE_NAMES, ancestorsOf, namesIn } from '../../shared/elements.js';
import { elementAround, staysOpen } from '../../shared/tags-on-lines.js';
import { dedentAll, indentToKeep, isInItem } from './indents.js';

const KNOWN_NAMES = new Set(htmlTagNames);
/** Taken as HTML these vanish or run, so in a code block they are more likely a sample. */
const INVISIBLE_NAMES = namesIn('html head body title meta link base script style template');

/** Indented code that starts with a tag: the children of an element, or perhaps a sample. */
export function checkCode(
  block: Block,
  ignoresSamples: boolean,
  page: Check<'code' | 'codeElsewhere' | 'sample' | 'dedent' | 'fence'>,
): void {
  const { document, targets, report } = page;
  const { first } = block;
  const name = leadingName(first);
  if ((name === undefined && !first.content.startsWith('<!--')) || first.previous?.kind === 'template') return;
  const host = hostOfCode(block, document);
  if (isVerbatim(host)) return;
  const extent = host && gaplessAround(host)?.range;
  const sharesContainer = host && document.lineAt(host.range[0]).container === first.container;
  const runs = runsOfTags(block, document);
  if (sharesContainer && (name === undefined || readsAsChildren(block, host))) {
    const engines = targets.filter(
      (target) =>
        target.indentedHtmlIsCode !== 'never' || (target.markdownAttribute && modeOf(host, target, page) === 'block'),
    );
    const portability = engines.length === 0 || hasUnknownEngine(page);
    const messageId = engines.length > 0 ? 'code' : 'codeElsewhere';
    for (const run of runs) {
      const [head] = run as [Line];
      const fix = dedentAll(run, (line) => Math.min(head.indent, line.indent) - indentToKeep(targets), document);
      report({
        range: textRangeOf(head),
        extent,
        messageId,
        data: { engines: describeTargets(engines) },
        portability,
        fix,
      });
    }
  } else if (name !== undefined && BLOCK_TAG_NAMES.has(name) && !ignoresSamples && !isInItem(first)) {
    const dedentRuns: FixFunction = (fixer) =>
      runs.flatMap((run) => run.flatMap((line) => dedent(line, run[0]?.indent ?? 0, document, fixer)));
    const suggest = [
      { messageId: 'dedent', fix: dedentRuns },
      { messageId: 'fence', fix: fence(block, document) },
    ] as const;
    const portability = hasUnknownEngine(page) || isLikelySample(block, name, document);
    report({ range: textRangeOf(first), extent, messageId: 'sample', data: { name }, portability, suggest });
  }
}

/** A sentence announces it, it would be invisible as HTML, or the page writes its other samples in the same way. */
function isLikelySample({ first }: Block, name: string, document: Document): boolean {
  const isAnnounced = /[:：][*_]*\s*$/.test(previousWithText(first)?.content.slice(-10) ?? '');
  return isAnnounced || INVISIBLE_NAMES.has(name) || document.memo(hasIndentedSamples);
}

function hasIndentedSamples(document: Document): boolean {
  return document.blocks.some(
    ({ kind, first }) =>
      kind === 'indentedCode' && !first.content.startsWith('<') && !document.elementAt(first.textStart),
  );
}

/** The name of the tag that starts a line of code, where the document sees no tags. */
function leadingName(line: Line): string | undefined {
  return /^<\/?([a-z][a-z\d-]*)(?:[\s/>]|$)/i.exec(line.content)?.[1]?.toLowerCase();
}

/** The element that a code block stands in. Its closing tag may itself have turned into code. */
function hostOfCode(block: Block, document: Document): HtmlElement | undefined {
  const start = block.first.textStart;
  const around = elementAround(start, document);
  const above = previousWithText(block.first);
  if (above?.kind !== 'html') return around;
  const floor = around?.range[0] ?? (above.block?.first.start ?? 0) - 1;
  const { htmlTags } = document;
  const last = indexAt(htmlTags, start);
  for (let at = last; at > last - 200 && (htmlTags[at]?.range[0] ?? -1) > floor; at--) {
    const tag = htmlTags[at];
    if (tag && staysOpen(tag)) return tag.element;
  }
  return around;
}

/** Whether tags in a code block inside an element were surely meant as that element's children. */
function readsAsChildren({ first }: Block, host: HtmlElement): boolean {
  const name = leadingName(first) ?? '';
  const isHtml = host.foreign || name.includes('-') || name === 'svg' || KNOWN_NAMES.has(name);
  const above = previousWithText(first);
  if (!isHtml || above?.content.trimEnd().endsWith(':')) return false;
  return !INVISIBLE_NAMES.has(name) || (above?.kind === 'html' && host.name !== 'details');
}

/** The table or drawing around, where it is the blank line that has to go, not the indent. */
function gaplessAround(host: HtmlElement): HtmlElement | undefined {
  const allowsNoGaps = ({ foreign, name }: HtmlElement): boolean => foreign || TABLE_STRUCTURE_NAMES.has(name);
  return allowsNoGaps(host) ? [host, ...ancestorsOf(host)].findLast(allowsNoGaps) : undefined;
}

/** The stretches of a code block between its blank lines that start with a tag, without fences and verbatim content. */
function runsOfTags(block: Block, document: Document): Line[][] {
  const runs: Line[][] = [];
  let run: Line[] | undefined;
  let verbatim: string | undefined;
  for (const line of linesOf(block)) {
    if (itemAt(document.codeInHtml, line.textStart)?.kind === 'fence') {
      run = undefined;
      continue;
    }
    if (line.blank) {
      if (!verbatim) run = undefined;
    } else if (!verbatim) {
      if (!run) runs.push((run = []));
      run.push(line);
    }
    for (const [, slash, name = ''] of line.content.matchAll(/<(\/?)(pre|script|style|textarea)[\s>]/gi)) {
      if (!verbatim && !slash) verbatim = name.toLowerCase();
      else if (slash && verbatim === name.toLowerCase()) verbatim = undefined;
    }
  }
  return runs.filter(([first]) => first && (leadingName(first) !== undefined || first.content.startsWith('<!--')));
}

/** Turns indented code into a fenced block of HTML. */
function fence(block: Block, document: Document): FixFunction {
  const { first, last } = block;
  const ending = first.ending || document.lineEnding;
  const runs = document.getText([first.start, last.end]).match(/`{3,}/g) ?? [];
  const marks = '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), 3));
  return (fixer) => [
    fixer.insertTextBefore(first, `${first.prefix}${marks}html${ending}`),
    ...linesOf(block).flatMap((line) => dedent(line, 4, document, fixer)),
    fixer.insertTextAfter(last, ending + last.prefix + marks),
  ];
}

import { BLOCK_TAG_NAMES, defineRule, describeTargets, itemAt, linesOf } from '../../src/rule-api.js';
import type { Block, FixFunction, Line, Range } from '../../src/rule-api.js';
import { outermostBodies } from '../shared/bodies.js';
import { dedent, fence } from './spacing/dedent.js';
import * as indented from './spacing/indented.js';
import { elementAround, leadingTag, staysOpen, tagBefore } from './spacing/lines.js';

/** Markdown.pl ends a `<div>` at the first `</div>` on the margin, so for it children keep a small indent. */
const CHILD_INDENT = 2;

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow indented HTML tags, which can turn into code', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['<'],
    schema: [
      {
        type: 'object',
        properties: {
          ignoreCodeBlocks: {
            type: 'boolean',
            description: 'Do not report indented code that starts with a block tag.',
          },
          nested: { type: 'boolean', description: 'Also report indented children that have no blank line above them.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ ignoreCodeBlocks: false }] as [{ ignoreCodeBlocks: boolean; nested?: boolean }],
    messages: {
      indented:
        'This `<{{name}}>` is indented, which is not portable: Markdown.pl wraps it in <p>, and four columns make it code. Remove the indent.',
      code: 'These tags show as a code block on {{engines}} because they are indented. Remove the indent.',
      codeElsewhere:
        'These indented tags are not portable: after a blank line, CommonMark engines show them as code. Remove the indent.',
      nested: 'These tags are indented, which is not portable: pandoc can show them as code. Remove the indent.',
      sample:
        'This indented `<{{name}}>` shows as a code block. If it is HTML, remove the indent; if it is a sample, fence it.',
      dedent: 'Remove the indent, so that it renders as HTML.',
      fence: 'Put it in a fenced code block.',
    },
  },
  create({ document, options: [{ ignoreCodeBlocks, nested }], targets, isRuleOn, report }) {
    const codeAfterBlankLine = targets.filter((target) => target.indentedHtmlIsCode !== 'never');
    const codeAnywhere = targets.filter((target) => target.indentedHtmlIsCode === 'always');
    const allCommonMark = targets.every((target) => target.htmlBlockEnd === 'blank-line');
    const keptIndent = targets.some((target) => target.markdownInHtml === 'never') ? CHILD_INDENT : 0;
    const rangeOf = (line: Line): Range => [line.textStart, line.end];
    const dedentAll =
      (lines: readonly Line[], columns: (line: Line) => number): FixFunction =>
      (fixer) =>
        lines.flatMap((line) => dedent(line, columns(line), document, fixer));
    const bodies = outermostBodies(document);

    function checkStart(block: Block): void {
      const { first } = block;
      const tag = leadingTag(first, document);
      const around = elementAround(first.textStart, document);
      // Only where indented code is off can a block start this deep.
      if (tag && around && first.indent >= 4 && !indented.isVerbatim(around) && first.previous?.blank) {
        const fix = dedentAll(indented.linesOfElement(block, document), () => first.indent);
        return report({ node: tag, messageId: 'codeElsewhere', fix });
      }
      if (!tag || tag.closing || around) return;
      const above = tagBefore(first.start, document);
      if (above && staysOpen(above)) return;
      if (indented.isInItem(first) && (!allCommonMark || indented.isOnTabStop(first, document))) return;
      const fix = dedentAll(indented.linesOfElement(block, document), () => first.indent);
      // To some engines any indent below a list item puts the element in that item.
      const isGuess = !allCommonMark && indented.previousWithText(first)?.container?.type === 'listItem';
      const data = { name: tag.name };
      report({
        node: tag,
        messageId: 'indented',
        data,
        ...(isGuess ? { suggest: [{ messageId: 'dedent', fix }] } : { fix }),
      });
    }

    function checkCode(block: Block): void {
      const { first } = block;
      const name = indented.leadingName(first);
      if ((name === undefined && !first.content.startsWith('<!--')) || first.previous?.kind === 'template') return;
      const host = indented.hostOfCode(block, document);
      if (indented.isVerbatim(host)) return;
      const blankLineIsReported =
        isRuleOn('no-blank-line-in-html-block') && targets.some((target) => target.htmlBlockEnd === 'blank-line');
      if (host && indented.allowsNoBlankLines(host) && blankLineIsReported) return;
      const sharesContainer = host && document.lineAt(host.range[0]).container === first.container;
      const runs = indented.runsOfTags(block, document);
      if (sharesContainer && (name === undefined || indented.readsAsChildren(block, host))) {
        const data = { engines: describeTargets(codeAfterBlankLine) };
        const messageId = codeAfterBlankLine.length > 0 ? 'code' : 'codeElsewhere';
        for (const run of runs) {
          const [head] = run as [Line];
          const fix = dedentAll(run, (line) => Math.min(head.indent, line.indent) - keptIndent);
          report({ range: rangeOf(head), messageId, data, fix });
        }
      } else if (name !== undefined && BLOCK_TAG_NAMES.has(name) && !ignoreCodeBlocks && !indented.isInItem(first)) {
        const dedentRuns: FixFunction = (fixer) =>
          runs.flatMap((run) => run.flatMap((line) => dedent(line, run[0]?.indent ?? 0, document, fixer)));
        const suggest = [
          { messageId: 'dedent', fix: dedentRuns },
          { messageId: 'fence', fix: fence(block, document) },
        ] as const;
        report({ range: rangeOf(first), messageId: 'sample', data: { name }, suggest });
      }
    }

    function checkChildren(block: Block): void {
      const children = linesOf(block).filter((line) => indented.isIndentedChild(line, document));
      const kept = nested ? keptIndent : CHILD_INDENT;
      const faulty = children.find((line) =>
        nested ? line.indent > kept : indented.startsCodeOnPandoc(line, document),
      );
      if (!faulty) return;
      const fix = dedentAll(children, (line) => line.indent - kept);
      report({
        range: rangeOf(faulty),
        messageId: nested ? 'nested' : 'code',
        data: { engines: describeTargets(codeAnywhere) },
        fix,
      });
    }

    return {
      root() {
        for (const block of document.blocks) {
          if (block.kind !== 'html' && block.kind !== 'indentedCode') continue;
          if (block.kind === 'html' && (nested ?? codeAnywhere.length > 0)) checkChildren(block);
          // How deep a body is indented is up to the template or extension that reads it.
          if (block.first.indent === 0 || itemAt(bodies, block.first.textStart)) continue;
          if (block.kind === 'html') checkStart(block);
          else checkCode(block);
        }
      },
    };
  },
});

import { VERBATIM_TAG_NAMES, defineRule, describeTargets } from '../../src/rule-api.js';
import type { FixFunction, HtmlElement, Line, Target } from '../../src/rule-api.js';
import { findCutTags } from './blank/cut-tags.js';
import { closeGaps, gapsIn, letsMarkdownIn, type Gap } from './blank/gaps.js';
import { startOwnBlock } from './blank/own-block.js';
import { TABLE_STRUCTURE_NAMES, ancestorsOf, contentOf, showTag } from './content/elements.js';
import { trustedUpTo } from './content/fences.js';
import { Layout } from './content/layout.js';
import { endsAtBlankLine, Reader } from './content/reader.js';

const ENDS = 'This blank line ends the HTML on {{engines}}, so the rest of';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow blank lines that let Markdown into HTML', recommended: 'error' },
    fixable: true,
    triggers: ['<'],
    messages: {
      remove: `${ENDS} \`{{tag}}\` is read as Markdown. Remove it.`,
      ownBlock: `${ENDS} \`{{tag}}\` is read as Markdown. Start \`{{tag}}\` on a line of its own, below a blank line.`,
      stuck: `${ENDS} \`{{tag}}\` is read as Markdown. Move the element to the left margin, or use a code fence.`,
      template:
        'A template tag leaves a blank line in `{{tag}}`, so the rest is read as Markdown on {{engines}}. Start the tag with `{%-`.',
      rows: 'After this blank line, the tags of the table show as code or land in <p> on {{engines}}. Remove it.',
      indentedRows: 'These tags of a table show as code or land in <p> on {{engines}}. Remove the indent.',
      inTag: 'This blank line cuts the `{{tag}}` tag in two, so it shows as text on {{engines}}. Remove it.',
    },
  },
  create(context) {
    const { document, targets, report } = context;
    const reader = new Reader(context);
    const commonMark = targets.filter(endsAtBlankLine);
    const limit = trustedUpTo(document);
    const spanOf = ({ first, last }: Gap): [number, number] => [first.start, last.end];

    /** `pre`, `script`, `style`, `textarea` and `svg`, where no Markdown belongs. */
    function checkClosed(element: HtmlElement): void {
      const isSvg = element.name === 'svg';
      const gaps = gapsIn(contentOf(element), document).filter(
        ({ first }) => !isSvg || document.elementAt(first.start)?.name !== 'foreignobject',
      );
      const isContent = element.name === 'pre' || element.name === 'textarea';
      const breaks = ({ first, last }: Gap, target: Target): boolean => {
        if (!endsAtBlankLine(target)) return reader.modeOf(element, target) === 'block';
        if (first.block?.htmlKind === 'raw') return false;
        return isContent || element.open.inline || letsMarkdownIn(last.next as Line, element);
      };
      const gap = gaps.find((each) => targets.some((target) => breaks(each, target)));
      if (!gap) return;
      const affected = targets.filter((target) => gaps.some((each) => breaks(each, target)));
      // A blank line in a template literal is part of a string.
      const keepsLines = isContent || (element.name === 'script' && document.getText(element).includes('`'));
      const ownBlock = keepsLines && affected.some(endsAtBlankLine) ? startOwnBlock(element, document) : undefined;
      const fix = keepsLines ? ownBlock : closeGaps(gaps, document);
      report({
        range: spanOf(gap),
        messageId: keepsLines ? (fix ? 'ownBlock' : 'stuck') : fix ? 'remove' : 'template',
        data: { tag: showTag(element.open), engines: describeTargets(affected) },
        fix,
      });
    }

    function checkTable(table: HtmlElement): void {
      const data = { engines: describeTargets(commonMark) };
      for (const gap of gapsIn(contentOf(table), document)) {
        const [above, below] = [gap.first.previous as Line, gap.last.next as Line];
        const around = document.elementAt(gap.first.start) ?? table;
        const isStructure = TABLE_STRUCTURE_NAMES.has(around.name) && !gap.first.block?.htmlKind;
        const ownTable = [around, ...ancestorsOf(around)].find(({ name }) => name === 'table');
        if (!isStructure || ownTable !== table || below.indent < 4 || !below.content.startsWith('<')) continue;
        const { htmlKind } = above.block ?? {};
        const canJoin =
          htmlKind === 'block-tag' ||
          htmlKind === 'lone-tag' ||
          (above.indent >= 4 && above.content.trimEnd().endsWith('>'));
        const join = canJoin ? closeGaps([gap], document) : undefined;
        const dedent: FixFunction = () => new Layout(table.range[0], document).startLine(below.textStart).edits();
        if (join) report({ range: spanOf(gap), messageId: 'rows', data, fix: join });
        else report({ range: [below.textStart, below.end], messageId: 'indentedRows', data, fix: dedent });
      }
    }

    return {
      htmlElement(element) {
        const { name, close, range, open } = element;
        if (!close || range[1] > limit || open.position.start.line === close.position.end.line) return;
        const isOutermostSvg = name === 'svg' && !element.parent?.foreign;
        if (isOutermostSvg || (VERBATIM_TAG_NAMES.has(name) && !element.foreign)) checkClosed(element);
        else if (name === 'table' && commonMark.length > 0) checkTable(element);
      },
      root() {
        for (const { name, gaps } of commonMark.length > 0 ? findCutTags(document, limit) : []) {
          const data = { tag: `<${name}>`, engines: describeTargets(commonMark) };
          report({ range: spanOf(gaps[0]), messageId: 'inTag', data, fix: closeGaps(gaps, document) });
        }
      },
    };
  },
});

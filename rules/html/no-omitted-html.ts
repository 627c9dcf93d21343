import { defineRule, describeTargets, type FixFunction, type HtmlElement } from '../../src/rule-api.js';
import { trustedUpTo } from '../shared/derailing-fences.js';
import { ancestorsOf, showTag } from '../shared/elements.js';
import { isKnownName } from '../shared/element-names.js';

/** What stands for an obsolete element today. */
const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ['acronym', '<abbr>'],
  ['big', '<span style="font-size: larger">'],
  ['center', '<div align="center">'],
  ['strike', '<s>'],
  ['tt', '<code>'],
]);

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow HTML that the engine drops', recommended: 'warn' },
    hasSuggestions: true,
    triggers: ['<'],
    messages: {
      omitted:
        'Hugo drops `{{tag}}` from the page, since this site does not allow raw HTML. Use Markdown or a shortcode, or set markup.goldmark.renderer.unsafe.',
      filtered:
        '`{{tag}}` does not work on {{engines}}, where it is dropped or shown as text. Remove it, or link to a page that has it.',
      unresolved:
        '{{engines}} takes `{{tag}}` for a component, so the built page lacks it and its content. Use other markup.',
      replace: 'Write `{{modern}}`.',
    },
  },
  create({ document, targets, site, report }) {
    const limit = trustedUpTo(document);
    const dropsAll = (): boolean =>
      targets.some(({ name }) => name === site.generator) &&
      site.rendersRawHtml() === false &&
      site.isBuilt() !== false;

    /** An unknown or unclosed tag in a sentence is rather a placeholder, which other rules report. */
    const isMeant = ({ name, end, open }: HtmlElement): boolean =>
      end !== 'unclosed' || (!open.inline && isKnownName(name));

    return {
      htmlElement(element) {
        const { name, open, close, parent } = element;
        if (open.range[0] > limit || open.component || !isMeant(element) || document.lineAt(open.range[0]).isCode)
          return;
        const data = { tag: showTag(open) };
        if (!parent && dropsAll()) return report({ node: open, messageId: 'omitted', data });
        const engines = targets.filter(({ filteredTags }) => filteredTags.has(name));
        const isCovered = (around: HtmlElement): boolean =>
          around.foreign || engines.some(({ filteredTags }) => filteredTags.has(around.name));
        if (engines.length === 0 || ancestorsOf(element).some(isCovered)) return;
        const problem = { node: open, data: { ...data, engines: describeTargets(engines) } };
        if (!engines.every((target) => target.vue)) return report({ ...problem, messageId: 'filtered' });
        const modern = open.attributes.length === 0 ? SUCCESSORS.get(name) : undefined;
        const fix: FixFunction = (fixer) =>
          modern && close
            ? [fixer.replaceText(open, modern), fixer.replaceTextRange(close.nameRange, /\w+/.exec(modern)?.[0] ?? '')]
            : null;
        report({
          ...problem,
          messageId: 'unresolved',
          suggest: [{ messageId: 'replace', data: { modern: modern ?? '' }, fix }],
        });
      },
    };
  },
});

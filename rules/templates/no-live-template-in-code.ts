import { defineRule, describeTargets, type Range, type RuleContext, type TemplateTag } from '../../src/rule-api.js';
import { fixOrSuggest } from '../shared/fix-or-suggest.js';
import { escapeTags } from '../shared/shortcode-escapes.js';
import { excerptOf } from '../shared/excerpt.js';
import { grammarsOf } from './shared/liquid-grammars.js';
import { wrapperChooser } from './no-live-template-in-code/raw-wrappers.js';
import { findSampleCalls, rerunningCallAround, stopsBuild, tagsOf } from './no-live-template-in-code/sample-calls.js';
import { findSampleTags } from './shared/sample-tags.js';
import { findVueFaults, protect } from './shared/vue-interpolations.js';

type Context = RuleContext<[], 'inCode' | 'inComment' | 'inVueCode' | 'escape'>;

const TITLE_CALL = /(?<!\\)\{\{#title [^{}]+\}\}/g;

export default defineRule({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow template tags that run in code or a comment though they read as a sample',
      recommended: 'error',
    },
    fixable: true,
    hasSuggestions: true,
    triggers: ['{{', '{%', '{#', '#}'],
    messages: {
      inCode: '{{engine}} runs "{{tag}}" even in code, so readers never see it as written. {{cure}}',
      inComment: '{{engine}} runs "{{tag}}" even in a comment, where it can still stop the build. {{cure}}',
      inVueCode: 'Vue runs "{{tag}}" even in code, so {{effect}}. {{cure}}',
      escape: '{{cure}}',
    },
  },
  create: (context) => ({
    root() {
      checkShortcodes(context);
      checkTemplateTags(context);
      checkInterpolations(context);
      checkTitleCalls(context);
    },
  }),
});

function checkShortcodes({ document, targets, site, report }: Context): void {
  for (const { call, place, certain } of findSampleCalls(document, site)) {
    const around = rerunningCallAround(call, site);
    const cure = around
      ? `Move it out of "${around.name}", where no escape holds, and escape it.`
      : `Escape it: {{${call.form}/* ${call.name} */${call.form === '<' ? '>' : '%'}}}.`;
    const data = { engine: 'Hugo', cure, tag: excerptOf(call.open, document) };
    // An engine without shortcodes would show the escape marks.
    const isInvisible = place.kind === 'comment' || targets.every((target) => target.templates === 'shortcodes');
    report({
      node: call.open,
      // The escape cures the faults of the calls in its body too.
      extent: call.range,
      messageId: place.kind === 'comment' ? 'inComment' : 'inCode',
      portability: place.kind === 'comment' && !stopsBuild(call, document, site),
      data,
      ...fixOrSuggest(certain && isInvisible, 'escape', around ? undefined : escapeTags(tagsOf(call)), data),
    });
  }
}

function checkInterpolations(context: Context): void {
  const { document, report } = context;
  let reported: number | undefined;
  for (const { interpolation: node, effect, isSample } of findVueFaults(context)) {
    const { code } = node;
    if (!code || code.range[0] === reported) continue;
    reported = code.range[0];
    const cure = `Wrap the code in <${code.kind === 'span' ? 'span' : 'div'} v-pre>.`;
    const data = { tag: excerptOf(node, document), effect, cure };
    report({ node, messageId: 'inVueCode', data, ...fixOrSuggest(isSample, 'escape', protect(node, document), data) });
  }
}

/** mdBook's includes are meant to run in code, but a title prints nothing there. */
function checkTitleCalls({ document, targets, report }: Context): void {
  for (const { index, 0: tag } of document.dialect.includes === 'braces' ? document.text.matchAll(TITLE_CALL) : []) {
    const range: Range = [index, index + tag.length];
    if (!document.isMasked(range) || !document.isInCode(index)) continue;
    const data = { engine: describeTargets(targets), tag, cure: 'Put a backslash before it.' };
    report({ range, messageId: 'inCode', data, fix: (fixer) => fixer.insertTextBeforeRange(range, '\\') });
  }
}

function checkTemplateTags(context: Context): void {
  const { document, targets, report } = context;
  const all = findSampleTags(context);
  const [grammar] = grammarsOf(context);
  if (!grammar || all.length === 0) return;
  const wrapperOf = wrapperChooser(all, document, targets);
  for (const samples of all) {
    const node = samples.tags[0] as TemplateTag;
    const { fix, isInvisible } = wrapperOf(samples);
    const data = {
      engine: grammar.label,
      cure: 'Wrap it in {% raw %} and {% endraw %}.',
      tag: excerptOf(node, document),
    };
    const messageId = samples.place.kind === 'comment' ? 'inComment' : 'inCode';
    report({ node, messageId, data, ...fixOrSuggest(samples.certain && isInvisible, 'escape', fix, data) });
  }
}

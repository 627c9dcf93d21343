import { defineRule, type FixFunction, type Spanned } from '../../src/rule-api.js';
import { grammarsOf } from './grammars.js';
import { excerptOf, type Place } from './places.js';
import { wrapperChooser } from './raw-wrappers.js';
import { escapeCall, findSampleCalls, rerunningCallAround } from './sample-calls.js';
import { findSampleTags } from './sample-tags.js';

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
      escape: '{{cure}}',
    },
  },
  create(context) {
    const { document, targets, site, report } = context;
    function reportSample(
      node: Spanned,
      place: Place,
      texts: { engine: string; cure: string },
      fix: FixFunction | undefined,
      isSafe: boolean,
    ): void {
      const data = { ...texts, tag: excerptOf(node, document) };
      report({
        node,
        messageId: place.kind === 'comment' ? 'inComment' : 'inCode',
        data,
        ...(isSafe || !fix ? { fix } : { suggest: [{ messageId: 'escape', data, fix }] }),
      });
    }

    function checkCalls(): void {
      for (const { call, place, certain } of findSampleCalls(document, site)) {
        const around = rerunningCallAround(call, site);
        const cure = around
          ? `Move it out of "${around.name}", where no escape holds, and escape it.`
          : `Escape it: {{${call.form}/* ${call.name} */${call.form === '<' ? '>' : '%'}}}.`;
        // An engine without shortcodes would show the escape marks.
        const isInvisible = place.kind === 'comment' || targets.every((target) => target.templates === 'shortcodes');
        reportSample(
          call.open,
          place,
          { engine: 'Hugo', cure },
          around ? undefined : escapeCall(call),
          certain && isInvisible,
        );
      }
    }

    function checkTags(): void {
      const all = findSampleTags(context);
      const [grammar] = grammarsOf(context);
      if (!grammar || all.length === 0) return;
      const wrapperOf = wrapperChooser(all, document, targets);
      const texts = { engine: grammar.label, cure: 'Wrap it in {% raw %} and {% endraw %}.' };
      for (const samples of all) {
        const { fix, isInvisible } = wrapperOf(samples);
        reportSample(samples.tags[0] as Spanned, samples.place, texts, fix, samples.certain && isInvisible);
      }
    }

    return {
      root() {
        checkCalls();
        checkTags();
      },
    };
  },
});

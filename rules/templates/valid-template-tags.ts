import { defineRule, type TemplateTag } from '../../src/rule-api.js';
import { fixOrSuggest } from '../shared/fix-or-suggest.js';
import { findTagFaults, type TagFault } from './valid-template-tags/tag-faults.js';
import { findUnpairedMarkers } from './valid-template-tags/block-markers.js';
import { grammarsOf, type Grammar } from './shared/liquid-grammars.js';
import { excerptOf } from '../shared/excerpt.js';
import { findSampleTags } from './shared/sample-tags.js';
import { findVueFaults, protect } from './shared/vue-interpolations.js';

const CLOSERS = { output: '}}', statement: '%}', comment: '#}' };

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require Liquid, Nunjucks and Vue tags that the engine can run', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['{{', '{\\{', '{%', '{#', '#}', '@block', '@end', '@/block'],
    messages: {
      unterminated:
        'This "{{tag}}" has no "{{closer}}", so {{engine}} stops the build or swallows the text after it. End the tag, or wrap it in {% raw %}.',
      strayCommentEnd: 'This "#}" ends no comment, so {{engine}} stops the build. Wrap it in {% raw %}.',
      braceInOutput:
        'Jekyll ends this tag at its first "}", so it stops the build or prints the rest. End it with "}}" alone, or wrap it in {% raw %}.',
      nameless:
        '"{{tag}}" does not start with a name, so {{engine}} stops the build. Name it, or wrap it in {% raw %}.',
      trimmedRawEnd: '{{engine}} does not take "{{tag}}" as the end of the block, and stops the build. Remove the "-".',
      unclosed:
        '"{{tag}}" is never closed, so {{engine}} stops the build or misreads the rest of the page. Add {% {{end}} %}.',
      stray: '"{{tag}}" closes nothing, so {{engine}} stops the build. Remove it, or add the tag that it closes.',
      wrongEnd:
        '"{{tag}}" does not close the "{{name}}" of line {{line}}, so {{engine}} stops the build. Write {% {{end}} %}.',
      crossed:
        'The "{{name}}" of line {{line}} is still open at "{{tag}}", so {{engine}} stops the build. Put {% {{end}} %} first.',
      strayBranch:
        '"{{tag}}" is not directly in a block that takes it, so {{engine}} stops the build. Move or remove it.',
      wrongElseIf: '{{engine}} does not know "{{tag}}", and stops the build. Write "{{elseIf}}".',
      interpolation: 'Vue cannot run "{{tag}}", so {{effect}}. Mend it, or to show it wrap it in <span v-pre>.',
      protect: 'Wrap it in <span v-pre>.',
      unclosedMarker: 'This @block is never closed, so it takes in the rest of the page. Add [//]: # (@endblock).',
      strayMarker: 'This marker closes no @block. Remove it, or add the [//]: # (@block) that it closes.',
    },
  },
  create(context) {
    const { document, report } = context;
    const reported = new Set<TemplateTag>();

    function reportFault({ kind, tag, block }: TagFault, grammar: Grammar, cause?: TemplateTag): void {
      if (reported.has(tag)) return;
      reported.add(tag);
      const data = {
        engine: grammar.label,
        elseIf: grammar.elseIf,
        tag: excerptOf(tag, document),
        closer: CLOSERS[tag.kind],
        ...(block && { name: block.tag.name, line: block.tag.position.start.line, end: block.end }),
      };
      const yieldsTo = cause && ['no-live-template-in-code'];
      report({ node: tag, messageId: kind, data, extent: cause?.range, yieldsTo });
    }

    return {
      root() {
        const { templateTags } = document;
        const samples = new Set(findSampleTags(context).flatMap(({ tags }) => tags));
        const meantToRun = templateTags.filter((tag) => !samples.has(tag));
        const [sample] = samples;
        for (const grammar of grammarsOf(context)) {
          for (const fault of findTagFaults(meantToRun, document, grammar)) reportFault(fault, grammar);
        }
        // The other faults go away once the samples in code are escaped.
        for (const grammar of sample ? grammarsOf(context) : []) {
          for (const fault of findTagFaults(templateTags, document, grammar)) reportFault(fault, grammar, sample);
        }
        for (const { interpolation: node, effect, isSample } of findVueFaults(context)) {
          const edit = fixOrSuggest(isSample, 'protect', protect(node, document));
          const data = { tag: excerptOf(node, document), effect };
          if (!node.code) report({ node, messageId: 'interpolation', data, ...edit });
        }
        for (const { marker, messageId } of findUnpairedMarkers(document)) report({ node: marker, messageId });
      },
    };
  },
});

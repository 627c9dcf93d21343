import { defineRule, type Comment, type TemplateTag } from '../../src/rule-api.js';
import { findBlockFaults } from './block-faults.js';
import { grammarsOf, malformationOf, type Grammar } from './grammars.js';
import { excerptOf } from './places.js';
import { findSampleTags } from './sample-tags.js';

const CLOSERS = { output: '}}', statement: '%}', comment: '#}' };
const BLOCK_MARKER = /^\s*@(?:(block)|end-?block|end|\/block)(?:\s|$)/;

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require Liquid and Nunjucks tags to be terminated and balanced', recommended: 'error' },
    triggers: ['{{', '{%', '{#', '#}', '@block', '@end', '@/block'],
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
      unclosedMarker: 'This @block is never closed, so it takes in the rest of the page. Add [//]: # (@endblock).',
      strayMarker: 'This marker closes no @block. Remove it, or add the [//]: # (@block) that it closes.',
    },
  },
  create(context) {
    const { document, isRuleOn, report } = context;
    const reported = new Set<TemplateTag>();

    /** Samples in code need escaping, not mending. */
    function withoutSamples(): readonly TemplateTag[] {
      if (!isRuleOn('no-live-template-in-code')) return document.templateTags;
      const samples = new Set(findSampleTags(context).flatMap(({ tags }) => tags));
      return document.templateTags.filter((tag) => !samples.has(tag));
    }

    function faultOf(tag: TemplateTag, grammar: Grammar): ReturnType<typeof malformationOf> | 'trimmedRawEnd' {
      const endsRaw = tag.partner && (tag.name === 'endraw' || tag.name === 'endverbatim');
      if (endsRaw && grammar.badRawEnd?.test(document.getText(tag))) return 'trimmedRawEnd';
      return malformationOf(tag, document, grammar);
    }

    function check(tags: readonly TemplateTag[], grammar: Grammar): void {
      const malformed = tags.flatMap((tag) => {
        const kind = faultOf(tag, grammar);
        return kind ? [{ kind, tag, block: undefined }] : [];
      });
      // A statement that cannot be read may be the one that opens or closes a block.
      const knowsBlocks = malformed.every(({ tag }) => tag.kind !== 'statement' || tag.name !== '');
      for (const { kind, tag, block } of [...malformed, ...(knowsBlocks ? findBlockFaults(tags, grammar) : [])]) {
        if (reported.has(tag)) continue;
        reported.add(tag);
        const data = {
          engine: grammar.label,
          elseIf: grammar.elseIf,
          tag: excerptOf(tag, document),
          closer: CLOSERS[tag.kind],
        };
        const ofBlock = block && { name: block.tag.name, line: block.tag.position.start.line, end: block.end };
        report({ node: tag, messageId: kind, data: { ...data, ...ofBlock } });
      }
    }

    function checkMarkers(): void {
      const open: Comment[] = [];
      for (const comment of document.comments) {
        const marker = comment.form === 'link' && BLOCK_MARKER.exec(comment.value);
        if (!marker) continue;
        if (marker[1]) open.push(comment);
        // A bare `@end` may close any other tool's marker.
        else if (!open.pop() && marker[0].includes('block')) report({ node: comment, messageId: 'strayMarker' });
      }
      for (const comment of open) report({ node: comment, messageId: 'unclosedMarker' });
    }

    return {
      root() {
        for (const grammar of grammarsOf(context)) check(withoutSamples(), grammar);
        if (/@(?:end-?|\/)?block/.test(document.masked)) checkMarkers();
      },
    };
  },
});

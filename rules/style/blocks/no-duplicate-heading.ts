import { headingsOf, idInComment, wordsOf } from '../shared/headings.js';
import { flag } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD024'],
    tags: ['headings'],
    docs: { description: 'Disallow two headings with the same text' },
    messages: {
      duplicate: 'The heading on line {{line}} has the same text, so a link cannot tell them apart by name.',
    },
  },
  options: { siblings_only: flag(false) },
  check({ document, report }, { siblings_only }) {
    const seenByLevel: Map<string, number>[] = [];
    for (const heading of headingsOf(document)) {
      const level = siblings_only ? heading.level : 0;
      seenByLevel.length = level + 1;
      const seen = (seenByLevel[level] ??= new Map<string, number>());
      const words = wordsOf(document, heading) + (idInComment(document, heading) ?? '');
      const line = seen.get(words);
      if (line === undefined) seen.set(words, heading.block.first.number);
      else report({ node: heading, messageId: 'duplicate', data: { line } });
    }
  },
});

import { textRangeOf } from '../../shared/lines.js';
import { fencedBlocksOf, languageOf } from '../shared/code-blocks.js';
import { flag, texts } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD040'],
    tags: ['code', 'language'],
    docs: { description: 'Require a language on fenced code' },
    messages: {
      missing: 'Name the language of this code block, or "text" if it has none.',
      notAllowed: '"{{language}}" is not among the allowed languages: {{allowed}}.',
      extra: 'Put nothing but the language after this fence.',
    },
  },
  options: { allowed_languages: texts(), language_only: flag(false) },
  check(context, { allowed_languages: allowed, language_only }) {
    const { document, report } = context;
    const isAllowed = (language: string): boolean => allowed.length === 0 || allowed.includes(language);
    for (const code of fencedBlocksOf(document)) {
      const { block, info } = code;
      const language = languageOf(context, code);
      const range = textRangeOf(block.first);
      if (language === '') {
        report({ range, messageId: 'missing' });
      } else if (!isAllowed(language) && !isAllowed(code.language) && block.first.content.includes(language)) {
        report({ range, messageId: 'notAllowed', data: { language, allowed: allowed.join(', ') } });
      }
      if (language_only && info !== language) report({ range, messageId: 'extra' });
    }
  },
});

import { defineRule } from '../../src/rule-api.js';
import { SHORTCODE_OPENERS, runsShortcodes } from './shared/calls.js';

/** A comment line is matched too, so that a call in it is passed over. */
const OPENING_TAG = /^[ \t]*#.*|\{\{[<%]\s*([\p{L}\p{Nd}_][\p{L}\p{Nd}_/-]*)(?:\s(?:(?!\{\{[<%])[^])*?)?[>%]\}\}/gmu;

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow shortcodes in front matter', recommended: 'warn' },
    triggers: SHORTCODE_OPENERS,
    messages: {
      inFrontMatter:
        'Hugo does not run "{{name}}" in front matter, so the tag shows as written unless a layout renders this value. Write its result here.',
    },
  },
  create({ document, report }) {
    const { frontMatter } = document;
    if (!frontMatter || !runsShortcodes(document)) return {};
    return {
      root() {
        for (const { 0: tag, 1: name, index } of frontMatter.value.matchAll(OPENING_TAG)) {
          const start = frontMatter.valueRange[0] + index;
          if (name) report({ range: [start, start + tag.length], messageId: 'inFrontMatter', data: { name } });
        }
      },
    };
  },
});

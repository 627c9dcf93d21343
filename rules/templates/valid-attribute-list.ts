import { defineRule, type AttributeBraces, type RuleContext } from '../../src/rule-api.js';
import { fixOrSuggest } from '../shared/fix-or-suggest.js';
import { excerptOf } from '../shared/excerpt.js';
import {
  bindsNothing,
  isMistypedList,
  readsAsAttributes,
  repeatedNameIn,
} from './valid-attribute-list/meant-attributes.js';
import { findRepeatedIds } from './valid-attribute-list/repeated-ids.js';

const MESSAGES = {
  accident: '"{{source}}" is taken for attributes here, so {{effect}}. Escape it: "{{escaped}}".',
  colon: 'Vue takes this colon for a binding, so {{effect}}. Remove it.',
  comment: 'This comment of MDX is taken for attributes here, so the build fails. Write it as `<!-- … -->`.',
  duplicateAttribute: 'This sets "{{name}}" twice, so the build fails. Keep one.',
  duplicateId: 'The heading on line {{line}} has the ID "{{id}}" already, so the build fails. Choose another.',
  escape: 'Escape the brace.',
};

/** `{: .wide}`, as kramdown and Python-Markdown have it. */
const LIST_WITH_COLON = /^\{:(?: *[.#]\p{L}| +[\w-]+=)/u;

export default defineRule({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow text in braces that turns into attributes, and IDs that clash',
      recommended: 'error',
    },
    fixable: true,
    hasSuggestions: true,
    triggers: ['}'],
    messages: MESSAGES,
  },
  create(context) {
    const { document, report } = context;
    if (!document.dialect.bracesAsAttributes) return {};
    return {
      attributeBraces: (braces) => checkBraces(braces, context),
      'root:exit'() {
        for (const { braces, id, line } of document.dialect.vue ? findRepeatedIds(document) : []) {
          report({ node: braces, messageId: 'duplicateId', data: { id, line } });
        }
      },
    };
  },
});

function checkBraces(node: AttributeBraces, { document, report }: RuleContext<[], keyof typeof MESSAGES>): void {
  const { vue, bracesAsAttributes } = document.dialect;
  const [start, end] = node.range;
  const name = vue && repeatedNameIn(node);
  const fails = vue && (name !== undefined || bindsNothing(node));
  const words = fails ? /^\{\/\*((?:(?!--).)*)\*\/\}$/.exec(document.getText(node))?.[1] : undefined;
  if (words !== undefined) {
    // An escaped brace would publish the note.
    report({ node, messageId: 'comment', fix: (fixer) => fixer.replaceText(node, `<!-- ${words.trim()} -->`) });
  } else if (vue && LIST_WITH_COLON.test(document.getText(node))) {
    const data = { effect: fails ? 'the build fails' : 'the attribute is lost' };
    report({ node, messageId: 'colon', data, fix: (fixer) => fixer.removeRange([start + 1, start + 2]) });
  } else if (readsAsAttributes(node, document)) {
    if (name) report({ node, messageId: 'duplicateAttribute', data: { name } });
  } else {
    // mdBook cuts the braces off before it looks for a backslash in front of them. One between them stops it.
    const [at, escaped] = bracesAsAttributes === 'headings' ? [end - 1, '\\}'] : [start, '\\{'];
    const data = {
      source: excerptOf(node, document),
      escaped,
      effect: fails ? 'the build fails' : 'readers do not see it',
    };
    const edit = fixOrSuggest(!isMistypedList(node), 'escape', (fixer) => fixer.replaceTextRange([at, at], '\\'));
    report({ node, messageId: 'accident', data, ...edit });
  }
}

import { defineRule, type AttributeBraces, type Document, type FixFunction } from '../../src/rule-api.js';
import { fixOrSuggest } from '../shared/fix-or-suggest.js';
import { excerptOf } from './shared/excerpt.js';

/** The attributes that mean something with no value. A hyphen or a digit marks a directive or a utility class. */
const FLAG =
  /^(?:open|hidden|download|inert|ismap|reversed|contenteditable|draggable|nowrap|[a-z]+[\w:./-]*[\d-][\w./-]*)$/;
const NAME = /^[:@]?[a-z_][\w:.-]*$/i;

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
    messages: {
      accident: '"{{source}}" is taken for attributes here, so {{effect}}. Escape it: "{{escaped}}".',
      duplicateAttribute: 'This sets "{{name}}" twice, so the build fails. Keep one.',
      duplicateId: 'The heading on line {{line}} has the ID "{{id}}" already, so the build fails. Choose another.',
      escape: 'Escape the brace.',
    },
  },
  create({ document, report }) {
    const { bracesAsAttributes, vue } = document.dialect;
    if (!bracesAsAttributes) return {};
    return {
      attributeBraces(braces) {
        const name = vue && repeatedNameIn(braces);
        if (readsAsAttributes(braces)) {
          if (name) report({ node: braces, messageId: 'duplicateAttribute', data: { name } });
          return;
        }
        // Plugins give a meaning to `` `a`{js} ``, and utility classes to `**a**{red}`.
        const followsSpan = braces.host.kind === 'span' || braces.host.kind === 'code';
        if (followsSpan && !name && /^\{:?[\w -]+\}$/.test(document.getText(braces))) return;
        const { escaped, fix } = escapeOf(braces, document);
        const effect = name ? 'the build fails' : 'readers do not see it';
        const data = { source: excerptOf(braces, document), escaped, effect };
        report({ node: braces, messageId: 'accident', data, ...fixOrSuggest(!isMistypedList(braces), 'escape', fix) });
      },
      'root:exit'() {
        for (const { braces, id, line } of vue ? findRepeatedIds(document) : []) {
          report({ node: braces, messageId: 'duplicateId', data: { id, line } });
        }
      },
    };
  },
});

function readsAsAttributes({ attributes }: AttributeBraces): boolean {
  const isMeant = ({ name, value }: AttributeBraces['attributes'][number]): boolean =>
    value === undefined ? FLAG.test(name) : NAME.test(name) && !(name === 'class' && /^[.\d]/.test(value));
  // Next to an ID, a class or a value, a bare word is a flag of the site's own. kramdown's colon does no harm.
  const isWord = ({ name }: AttributeBraces['attributes'][number]): boolean => /^[a-z][\w-]*$|^:$/.test(name);
  return attributes.some(isMeant) && attributes.every((each) => isMeant(each) || isWord(each));
}

/** `{#a b/c!}` has a slip in it, and is no text. */
function isMistypedList({ attributes }: AttributeBraces): boolean {
  const [first] = attributes;
  return (first?.name === 'id' || first?.name === 'class') && /^\p{L}/u.test(first.value ?? '');
}

function repeatedNameIn({ attributes }: AttributeBraces): string | undefined {
  const seen = new Set<string>();
  return attributes.find(({ name }) => name !== '' && name !== 'class' && seen.size === seen.add(name).size)?.name;
}

/** mdBook cuts the braces off before it looks for a backslash in front of them. One between them stops it. */
function escapeOf({ range }: AttributeBraces, { dialect }: Document): { escaped: string; fix: FixFunction } {
  const [at, escaped] = dialect.bracesAsAttributes === 'headings' ? [range[1] - 1, '\\}'] : [range[0], '\\{'];
  return { escaped, fix: (fixer) => fixer.replaceTextRange([at, at], '\\') };
}

/** An ID that is set by hand must not be that of a heading above. One made from plain words is known here too. */
function findRepeatedIds(document: Document): { braces: AttributeBraces; id: string; line: number }[] {
  const onHeadings = document.attributeBraces.filter(({ host }) => host.kind === 'heading');
  const byLine = new Map(onHeadings.map((braces) => [document.lineAt(braces.host.range[0]), braces]));
  const lines = new Map<string, number>();
  return (byLine.size > 0 ? document.blocks : []).flatMap(({ kind, first }) => {
    if (kind !== 'heading') return [];
    const braces = byLine.get(first);
    const written = braces?.attributes.find(({ name }) => name === 'id')?.value;
    const id =
      written ?? /^#+ +([a-z][a-z\d]*(?: [a-z\d]+)*) *$/i.exec(first.content)?.[1]?.toLowerCase().replaceAll(' ', '-');
    const line = id === undefined ? undefined : lines.get(id);
    if (id !== undefined && line === undefined) lines.set(id, first.number);
    return braces && written !== undefined && line !== undefined ? { braces, id: written, line } : [];
  });
}

import { defineRule, describeTargets, type FrontMatter, type Range, type Target } from '../../src/rule-api.js';
import { fixOrSuggest } from '../shared/fix-or-suggest.js';
import { targetsWhere } from './shared/engines.js';
import { faultIn } from './valid-front-matter/parse-faults.js';
import { quoting } from './valid-front-matter/quoting.js';

const OUTCOMES = {
  'fails-build': 'so the build fails',
  ignored: 'so all of it is ignored',
  shown: 'so it shows on the page',
} as const;

const STARTS_WITH_KEY = /^\s*(?:#.*[\r\n]\s*)*["']?[\p{L}_][\p{L}\p{N}_.-]*["']? ?[:=：]/u;
/** Dashes and a key, where the document has found no front matter. */
const ATTEMPT = /^(\s*)(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?=[\w-]+(?::\s| ?= ?["'\w[]))/;

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require front matter that the engine can read', recommended: 'error' },
    hasSuggestions: true,
    messages: {
      invalid: 'The front matter is not valid {{format}}, {{outcome}}: {{cause}}.',
      unclosed: 'The front matter is never closed, {{outcome}}. End it with a line of "{{fence}}".',
      notAtTop:
        'On {{engines}} this front matter shows as text, since it does not start the file. Remove what is above it.',
      missingKey: 'On {{engines}} the build fails, since this page has no "{{key}}" in its front matter. Add one.',
      quote: 'Put the value in quotes.',
      moveUp: 'Remove the blank lines.',
    },
  },
  create(context) {
    const { document, site, report } = context;
    const { frontMatter, text } = document;

    const readersOf = (format: FrontMatter['format']): Target[] =>
      targetsWhere(context, (target) => target.frontMatter.formats.includes(format), 'all-engines');

    function outcomeOn(readers: readonly Target[]): string {
      if (readers.some((target) => target.isStandIn)) return 'so it cannot be read';
      const worst = Object.entries(OUTCOMES).find(([name]) =>
        readers.some((target) => target.frontMatter.onError === name),
      );
      return worst?.[1] ?? OUTCOMES.shown;
    }

    /** Two rules with prose between them look like front matter, and a template's tags are filled in first. */
    const isDoubtful = ({ value }: FrontMatter): boolean =>
      !STARTS_WITH_KEY.test(value) || (!site.generator && /\{[{%]|<%|\$\{/.test(value));

    function checkSyntax(head: FrontMatter): boolean {
      const readers = readersOf(head.format);
      const isStrict = readers.some((target) => target.frontMatter.onError === 'fails-build');
      if (readers.length === 0) return true;
      const duplicateKeys = readers.every((target) => target.frontMatter.duplicateKeys);
      const fault = faultIn(head, duplicateKeys);
      if (!fault || (!isStrict && isDoubtful(head))) return true;
      const offset = Math.min(head.valueRange[0] + fault.offset, head.valueRange[0] + head.value.trimEnd().length - 1);
      report({
        range: [offset, Math.max(offset, document.lineAt(offset).end)],
        messageId: 'invalid',
        // Many a site's own script splits each line at its first colon.
        portability: readers.every((target) => target.isStandIn),
        data: { format: head.format.toUpperCase(), outcome: outcomeOn(readers), cause: fault.cause },
        ...fixOrSuggest(false, 'quote', quoting(document, head, offset, duplicateKeys)),
      });
      return false;
    }

    function checkFences(): boolean {
      const [, above, fence = ''] = ATTEMPT.exec(text.slice(0, 1000)) ?? [];
      const readers = readersOf(fence === '---' ? 'yaml' : 'toml');
      if (above === undefined || readers.length === 0) return true;
      const range: Range = [above.length, above.length + fence.length];
      const isClosed = document.reread(text.slice(above.length)).frontMatter !== undefined;
      const engines = describeTargets(targetsWhere(context, (target) => readers.includes(target)));
      if (!isClosed) report({ range, messageId: 'unclosed', data: { fence, outcome: outcomeOn(readers) } });
      else if (engines)
        report({
          range,
          messageId: 'notAtTop',
          data: { engines },
          suggest: [{ messageId: 'moveUp', fix: (fixer) => fixer.removeRange([0, above.length]) }],
        });
      return false;
    }

    function checkKeys(): void {
      for (const target of targetsWhere(context, () => true)) {
        for (const key of target.frontMatter.required ?? []) {
          if ((frontMatter && hasValue(frontMatter, key)) || site.isBuilt() === false) continue;
          report({ range: document.lineAt(0).range, messageId: 'missingKey', data: { engines: target.label, key } });
        }
      }
    }

    return {
      root() {
        if (frontMatter ? checkSyntax(frontMatter) : checkFences()) checkKeys();
      },
    };
  },
});

/** On the line of the key, or indented below it. The keys of the top level stand as far in as the first. */
function hasValue({ value }: FrontMatter, key: string): boolean {
  const indent = /^ *(?=[^\s#])/m.exec(value)?.[0] ?? '';
  return new RegExp(`^${indent}["']?${key}["']? *[:=](?:[ \\t]*\\S|\\s*[\\r\\n]${indent} +\\S)`, 'm').test(value);
}

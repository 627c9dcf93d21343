import {
  defineRule,
  type Include,
  type MdxEsm,
  type Range,
  type ReportDescriptor,
  type RuleContext,
} from '../../src/rule-api.js';
import { fixOrSuggest } from '../shared/fix-or-suggest.js';
import { isPart } from '../shared/included-files.js';

type Context = RuleContext<[], keyof typeof MESSAGES>;

const MESSAGES = {
  missing: 'The file "{{path}}" does not exist, so {{effect}}. Correct the path.',
  missingRegion: '"{{path}}" marks no region "{{region}}", so {{effect}}. Correct the name.',
  touchesText: 'This snippet touches the text above, so readers see its "<<<" and no code. Add a blank line above it.',
  usePath: 'Write "{{meant}}".',
  addBlankLine: 'Add a blank line.',
};

const WITHOUT_FILE = {
  comment: 'readers see nothing in its place',
  snippet: 'the build fails',
  braces: 'readers see this call as text',
};

/** A script is left out: its name may lack its ending, or have another on disk. */
const IMPORTED_FILE = /\.(?:mdx?|png|jpe?g|gif|svg|webp|avif)['"]/;

export default defineRule({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow includes, snippets and imports whose file or region is missing',
      recommended: 'error',
    },
    fixable: true,
    hasSuggestions: true,
    triggers: ['@include', '<<<', '{{', 'import'],
    messages: MESSAGES,
  },
  create: (context) => ({
    include(include) {
      if (!checkPlace(include, context)) checkFile(include, context);
    },
    mdxEsm: (esm) => checkImports(esm, context),
  }),
});

/** A snippet cannot interrupt a paragraph. True when it has been reported. */
function checkPlace(include: Include, { document, report }: Context): boolean {
  const line = document.lineAt(include.range[0]);
  const opensContainer = line.container !== line.continued;
  if (include.form !== 'snippet' || line.previous?.kind !== 'paragraph' || opensContainer) return false;
  // What an include above ends with is not known, and "<<<<<<< HEAD" is no snippet.
  if (document.isMasked(line.previous) || !/^[^<\s]+$/.test(include.path)) return true;
  const fix = fixOrSuggest(/[./]/.test(include.path), 'addBlankLine', (fixer) => fixer.insertBlankLineBefore(include));
  report({ node: include, messageId: 'touchesText', ...fix });
  return true;
}

function checkFile(include: Include, { document, site, report }: Context): void {
  const { form, path, pathRange, region } = include;
  // A tree that mirrors a site is laid over it, and in a part of a page the path of a snippet starts from that page.
  if (site.publisher.kind === 'unknown' || (form === 'snippet' && !path.startsWith('@') && isPart(site))) return;
  const file = site.links.resolveInclude(path);
  if (file?.status === 'missing' && !readsAsSample(include, file.meant, document)) {
    report(missingFile(path, path === '' ? include.range : pathRange, WITHOUT_FILE[form], file.meant));
  } else if (file?.status === 'found' && region !== undefined && !marksRegion(file.text, region, include)) {
    const effect = form === 'braces' ? 'readers see none of it' : 'readers see the whole file';
    report({ node: include, messageId: 'missingRegion', data: { path, region, effect } });
  }
}

function checkImports(esm: MdxEsm, { document, site, report }: Context): void {
  for (const { source, sourceRange } of esm.imports) {
    if (!/^[.@]/.test(source) || !IMPORTED_FILE.test(`${source}'`) || document.getText(sourceRange) !== source)
      continue;
    const file = site.publisher.kind === 'unknown' ? undefined : site.links.resolveInclude(source);
    // A host that is not known may gather its files elsewhere before it compiles them.
    if (file?.status !== 'missing' || (site.generator === undefined && file.meant === undefined)) continue;
    report(missingFile(source, sourceRange, 'the build fails', file.meant));
  }
}

function missingFile(
  path: string,
  range: Range,
  effect: string,
  meant: string | undefined,
): ReportDescriptor<keyof typeof MESSAGES> {
  return {
    range,
    messageId: 'missing',
    data: { path, effect },
    suggest: meant
      ? [{ messageId: 'usePath', data: { meant }, fix: (fixer) => fixer.replaceTextRange(range, meant) }]
      : undefined,
  };
}

/** An include whose file is missing stays as it is, which in code may be just what its author wants. */
function readsAsSample({ form, range }: Include, meant: string | undefined, document: Context['document']): boolean {
  if (form === 'snippet' || !document.isInCode(range[0])) return false;
  const { isCode, block } = document.lineAt(range[0]);
  const showsMarkdown = /^[`~]+\s*(?:md|markdown|hbs|handlebars)\b/.test(block?.first.content ?? '');
  return !isCode || showsMarkdown || (form === 'comment' && meant === undefined);
}

function marksRegion(text: string, region: string, { form, path }: Include): boolean {
  // An empty file is a stub that the build fills.
  if (text === '') return true;
  const marks = form === 'braces' ? /ANCHOR:\s*([\p{L}\p{N}_-]+)/gu : /region[ \t]+(\S+?)(?=\s|\*\/|-->|$)/gi;
  if ([...text.matchAll(marks)].some(([, name]) => name === region)) return true;
  // From VitePress 2 on, a heading names a region too.
  const lettersOf = (source: string): string => source.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const headings = form === 'comment' && path.endsWith('.md') ? (text.match(/^#+ .*/gm) ?? []) : [];
  return headings.some((heading) => lettersOf(heading).includes(lettersOf(region.replace(/-\d+$/, ''))));
}

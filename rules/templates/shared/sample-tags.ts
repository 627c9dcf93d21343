import type { Document, TemplateTag } from '../../../src/rule-api.js';
import { isWorkflowExpression, subjectOf, variablesIn } from './expressions.js';
import { grammarsOf, type Grammar, type Page } from './liquid-grammars.js';
import { placeFinder, type Place } from './code-around-tag.js';
import { judgeTag, type Surroundings, type Verdict } from './tag-in-code.js';

/** The Liquid or Nunjucks tags of one place that read as samples. */
export interface Samples {
  readonly place: Place;
  readonly tags: readonly TemplateTag[];
  /** They can be nothing else. */
  readonly certain: boolean;
}

const TEMPLATE_LANGUAGE = /liquid|jinja|^j2$|^njk$|nunjucks|twig|django/;
const INCLUDE = /^(?:include|render|import|from)/;
/** The names of files that are included for the variables which they assign. */
const VARIABLES_FILE = /var|global|setup|config|const|def|setting|version|base|link|url|init/i;

const samplesByGrammar = (): Map<Grammar, readonly Samples[]> => new Map();

/** Sorts the tags in code and comments into those that are meant to run, and samples. */
export function findSampleTags(page: Page): readonly Samples[] {
  const { document } = page;
  const [grammar] = grammarsOf(page);
  if (!grammar || document.templateTags.length === 0) return [];
  const found = document.memo(samplesByGrammar);
  if (!found.has(grammar)) found.set(grammar, sortTags(document, grammar));
  return found.get(grammar) ?? [];
}

function sortTags(document: Document, grammar: Grammar): Samples[] {
  const placeOf = placeFinder(document);
  const places = new Map(document.templateTags.map((tag) => [tag, placeOf(tag)]));
  const tagsByPlace = new Map<Place, TemplateTag[]>();
  const variables = new Set(frontMatterKeys(document));
  for (const [tag, place] of places) {
    if (!place) for (const name of variablesShownBy(tag)) variables.add(name);
    else if (!tagsByPlace.get(place)?.push(tag)) tagsByPlace.set(place, [tag]);
  }
  const includes = document.templateTags.filter((tag) => INCLUDE.test(tag.name) && !places.get(tag));
  const mayHaveMore = grammar.hasDataCascade || includes.some(({ content }) => VARIABLES_FILE.test(content));
  const knowsEveryVariable = !grammar.hasDataCascade && includes.length === 0;
  const inBlocks = tagsInBlocks(document.templateTags);

  return [...tagsByPlace].flatMap(([place, tags]) => {
    // An author who escapes part of a sample leaves the rest live on purpose.
    const showsTemplate = TEMPLATE_LANGUAGE.test(place.language) && !tags.some(isEscape);
    const around: Surroundings = {
      document,
      grammar,
      place,
      variables,
      mayHaveMore,
      knowsEveryVariable,
      showsTemplate,
    };
    const verdicts = new Map<TemplateTag, Verdict>();
    for (const tag of tags) {
      const opening = inBlocks.get(tag);
      const partnerIsElsewhere = tag.partner !== undefined && places.get(tag.partner) !== place;
      const verdict = judgeTag(tag, around, partnerIsElsewhere ? 'runs' : opening && (verdicts.get(opening) ?? 'runs'));
      verdicts.set(tag, verdict);
      if (verdict === 'runs' && tag.kind === 'statement') for (const name of variablesShownBy(tag)) variables.add(name);
    }
    return groupSamples(place, verdicts, knowsEveryVariable);
  });
}

function groupSamples(place: Place, verdicts: Map<TemplateTag, Verdict>, knowsEveryVariable: boolean): Samples[] {
  const judged = (...wanted: Verdict[]): TemplateTag[] =>
    [...verdicts].filter(([, verdict]) => wanted.includes(verdict)).map(([tag]) => tag);
  const certain = judged('sample');
  const inCode = place.kind === 'block' || place.kind === 'span';
  const unsure = inCode ? judged('likely', 'undefined', 'either') : judged('likely');
  if (certain.length === 0 && unsure.every((tag) => verdicts.get(tag) === 'either')) return [];

  // Beside `${{ github.sha }}`, a `{{version}}` that nothing can define is part of the same sample.
  const allBelong = knowsEveryVariable && unsure.every((tag) => verdicts.get(tag) === 'undefined');
  if (inCode && certain.length > 0 && allBelong) return [{ place, tags: judged('sample', 'undefined'), certain: true }];
  const isWorthAsking = unsure.some((tag) => verdicts.get(tag) !== 'either');
  return [
    { place, tags: certain, certain: true },
    { place, tags: isWorthAsking ? unsure : [], certain: false },
  ].filter(({ tags }) => tags.length > 0);
}

/** For each branch and end tag, the tag that opens its block. */
function tagsInBlocks(tags: readonly TemplateTag[]): Map<TemplateTag, TemplateTag> {
  const openings = new Map<TemplateTag, TemplateTag>();
  const open: TemplateTag[] = [];
  for (const tag of tags) {
    while ((open.at(-1)?.partner?.range[0] ?? Infinity) < tag.range[0]) open.pop();
    const opensBlock = tag.partner !== undefined && tag.partner.range[0] > tag.range[0];
    const opening = tag.partner ?? (/^(?:els|elif|when|case|default|break|continue)/.test(tag.name) && open.at(-1));
    if (opensBlock) open.push(tag);
    else if (opening) openings.set(tag, opening);
  }
  return openings;
}

/** A name that a running tag assigns or uses is a variable of the page. */
function variablesShownBy({ kind, name, content }: TemplateTag): string[] {
  if (kind === 'statement') return name === 'highlight' ? [] : variablesIn(content.slice(name.length));
  const subject = kind === 'output' && !isWorkflowExpression(content) ? subjectOf(content) : undefined;
  return subject === undefined ? [] : [subject];
}

function frontMatterKeys(document: Document): string[] {
  const source = document.frontMatter ? document.getText(document.frontMatter) : '';
  // Pagination gives its items the name in `alias`.
  return [...source.matchAll(/^[ \t]*["']?([\w-]+)["']?[ \t]*[:=][ \t"']*(\w*)/gm)].map(([, key = '', value = '']) =>
    key === 'alias' ? value : key,
  );
}

function isEscape({ name, content }: TemplateTag): boolean {
  return name === 'raw' || name === 'verbatim' || /^["']\{/.test(content);
}

import type { Document, TemplateTag } from '../../../src/rule-api.js';
import { isForeign, isWorkflowExpression, subjectOf, variablesIn } from './expressions.js';
import { blockOpenedBy, endsBlock, isBranch, malformationOf, type Grammar } from './liquid-grammars.js';
import { fillsSpan, type Place } from './code-around-tag.js';

/**
 * How a tag in code reads. `sample`: it can be nothing else. `likely`: it reads as one. `undefined`: it prints a
 * variable that the page does not have. `either`: it is what the tags beside it are. `runs`: it is meant to.
 */
export type Verdict = 'sample' | 'likely' | 'undefined' | 'either' | 'runs';

export interface Surroundings {
  readonly document: Document;
  readonly grammar: Grammar;
  readonly place: Place;
  /** What the page itself defines, or uses outside code. */
  readonly variables: ReadonlySet<string>;
  /** Data files or an included file may define others. */
  readonly mayHaveMore: boolean;
  /** The page includes nothing, and the engine has no data of its own. */
  readonly knowsEveryVariable: boolean;
  /** The code is labelled as Liquid or a language like it. */
  readonly showsTemplate: boolean;
}

const BRACE_LANGUAGE = /^(?:vue|handlebars|hbs|mustache|angular|blade|helm|gotemplate|go-\w+-template)/;
const NEEDS_ARGUMENT = /^(?:include|include_relative|render|link|post_url|assign|set)$/;
/** Tags of Django, Jinja and Twig, and of plugins that write a page's head. */
const NOT_FOR_CONTENT = /^(?:extends|block|load|csrf_token|static|trans|autoescape|with|macro|seo|feed_meta)$/;
const SITE_FACT = /version|release|base_?(?:url|path)/i;
const OF_ONE_LANGUAGE = /^(?:set|assign)$/;

/** `inherited` is the verdict on the block that the tag divides or ends, or that reaches out of its place. */
export function judgeTag(tag: TemplateTag, around: Surroundings, inherited: Verdict | undefined): Verdict {
  const { document, grammar, place } = around;
  if (malformationOf(tag, document, grammar)) return judgeMalformed(tag, around);
  if (tag.kind === 'output') return judgeOutput(tag, around);
  if (place.kind === 'body') return 'runs';
  // Authors hide statements in comments on purpose, but a link to a page that has gone stops the build.
  if (place.kind === 'comment') return tag.name === 'link' || tag.name === 'post_url' ? 'likely' : 'runs';
  if (tag.kind === 'comment') {
    if (document.text[tag.range[0] - 1] === '$' || fillsSpan(tag, place, document)) return 'sample';
    return around.showsTemplate ? 'likely' : 'either';
  }
  return isMention(tag, around) ? 'sample' : (inherited ?? judgeStatement(tag, around));
}

/** A slip in a tag that is meant to run must be mended, not escaped. */
function judgeMalformed(tag: TemplateTag, around: Surroundings): Verdict {
  const { document, grammar, place } = around;
  const inside = document.getText([tag.range[0] + 2, tag.range[0] + 100]).replace(/^-?[ \t]*/, '');
  if (tag.kind === 'output') {
    if (isDefined(subjectOf(inside), around) || /^["']\{[{%]|^["'][^"']*["']\s*\|/.test(inside)) return 'runs';
    const isWorkflow = document.text[tag.range[0] - 1] === '$';
    if (place.kind === 'body' && !isWorkflow) return 'runs';
    return /^[a-z_][\w.]*[ \t]*\}(?![},])/i.test(inside) && !isWorkflow ? 'likely' : 'sample';
  }
  const word = /^\w*/.exec(inside)?.[0] ?? '';
  const isStatement =
    tag.kind === 'statement' && (grammar.blocks.has(word) || /^(?:end|els|include|assign)/.test(word));
  return place.kind === 'body' || (isStatement && place.kind !== 'span') ? 'runs' : 'sample';
}

function judgeOutput(tag: TemplateTag, around: Surroundings): Verdict {
  const { document, grammar, place, variables } = around;
  const subject = subjectOf(tag.content);
  const followsDollar = document.text[tag.range[0] - 1] === '$';
  if (followsDollar && isWorkflowExpression(tag.content) && !variables.has(subject ?? '')) return 'sample';
  if (isDefined(subject, around)) {
    if (!around.showsTemplate || variables.has(subject ?? '')) return 'runs';
    return subject === 'site' ? 'either' : 'likely';
  }
  if (isForeign(tag.content, grammar)) return 'sample';
  // A literal: {{ "/a" | relative_url }}
  if (subject === undefined) return around.showsTemplate ? 'likely' : 'runs';
  if (followsDollar && (!around.mayHaveMore || /^ya?ml$/.test(place.language))) return 'sample';
  if (place.kind === 'comment' || place.kind === 'body') return 'runs';
  if (around.showsTemplate || BRACE_LANGUAGE.test(place.language) || followsDollar) return 'likely';
  if (!around.knowsEveryVariable && SITE_FACT.test(tag.content)) return 'either';
  // <h1>{{ title }}</h1> is the stock sample of a template, whatever data the site has.
  const isElementText = /^(?:html|)$/.test(place.language) && document.text[tag.range[0] - 1] === '>';
  return around.mayHaveMore && subject !== 'content' && !isElementText ? 'either' : 'undefined';
}

/** "Use `{% if %}`": a statement that prints nothing would leave the code span empty. */
function isMention(tag: TemplateTag, { document, grammar, place }: Surroundings): boolean {
  if (!fillsSpan(tag, place, document)) return false;
  // A `raw` block that began in earnest ends here, whatever the author meant.
  if (tag.name === 'endraw' && tag.partner && document.text[tag.partner.range[1]] !== '`') return false;
  const lacksArgument = NEEDS_ARGUMENT.test(tag.name) && tag.content === tag.name;
  return lacksArgument || OF_ONE_LANGUAGE.test(tag.name) || isStructural(tag, grammar);
}

function judgeStatement(tag: TemplateTag, around: Surroundings): Verdict {
  const { grammar, place, showsTemplate } = around;
  const { name, content, partner } = tag;
  if (name === 'raw' || name === 'verbatim' || name === 'endraw') return 'runs';
  const isForeignAssignment = OF_ONE_LANGUAGE.test(name) && (name === 'set') !== grammar.blocks.has('set');
  if (NOT_FOR_CONTENT.test(name) || isForeignAssignment) return 'likely';
  if (!isStructural(tag, grammar)) {
    if (!showsTemplate) return 'runs';
    return /^(?:include|render)/.test(name) ? 'either' : 'likely';
  }
  if (!partner && place.kind === 'span') return 'sample';
  if (showsTemplate) return 'likely';

  const isConditionOrLoop = /^(?:if|unless|case|switch|for|tablerow)$/.test(name);
  const names = isConditionOrLoop ? variablesIn(content.slice(name.length).replace(/^[\w\s,-]*?\sin\s/, '')) : [];
  if (names.length === 0 || names.some((variable) => isDefined(variable, around))) return 'runs';
  return around.mayHaveMore ? 'runs' : 'likely';
}

function isStructural(tag: TemplateTag, grammar: Grammar): boolean {
  return blockOpenedBy(tag, grammar) !== undefined || endsBlock(tag, grammar) || isBranch(tag, grammar);
}

function isDefined(name: string | undefined, { grammar, variables }: Surroundings): boolean {
  return name !== undefined && (grammar.globals.has(name) || variables.has(name));
}

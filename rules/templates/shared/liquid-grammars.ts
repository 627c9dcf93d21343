import type { Document, RuleContext, Target, TemplateTag } from '../../../src/rule-api.js';

export interface BlockSyntax {
  readonly end: string;
  /** The statements that may divide its body. */
  readonly branches: readonly string[];
}

/** What one template engine accepts. The renderer suite holds each field to the engine. */
export interface Grammar {
  /** The name in messages. */
  readonly label: string;
  readonly blocks: ReadonlyMap<string, BlockSyntax>;
  /** Its spelling of "else if". */
  readonly elseIf: string;
  /** The first `}` ends an output tag, even in a string. */
  readonly braceEndsOutput: boolean;
  /** What keeps an `endraw` tag from being seen. */
  readonly badRawEnd: RegExp | undefined;
  /** Blocks must be closed inside a `comment` block too. */
  readonly parsesComments: boolean;
  /** An output tag may call a function or hold an object. */
  readonly hasExpressions: boolean;
  /** The variables that every page has. */
  readonly globals: ReadonlySet<string>;
  /** Data files and configuration add variables of any name. */
  readonly hasDataCascade: boolean;
}

const block = (name: string, ...branches: string[]): [string, BlockSyntax] => [name, { end: `end${name}`, branches }];

const LIQUID_BLOCKS = [
  block('if', 'elsif', 'else'),
  block('unless', 'elsif', 'else'),
  block('case', 'when', 'else'),
  block('for', 'else'),
  ...['capture', 'comment', 'raw', 'tablerow'].map((name) => block(name)),
];

const RUBY_LIQUID: Grammar = {
  label: 'Liquid',
  blocks: new Map([...LIQUID_BLOCKS, block('highlight'), block('ifchanged')]),
  elseIf: 'elsif',
  braceEndsOutput: true,
  badRawEnd: /^\{%-/,
  parsesComments: true,
  hasExpressions: false,
  globals: new Set(['site', 'page', 'layout', 'theme', 'jekyll', 'paginator', 'include', 'forloop', 'tablerowloop']),
  hasDataCascade: false,
};

const LIQUIDJS: Grammar = {
  ...RUBY_LIQUID,
  blocks: new Map([...LIQUID_BLOCKS, block('block')]),
  braceEndsOutput: false,
  badRawEnd: undefined,
  parsesComments: false,
  globals: new Set(['site', 'metadata', 'page', 'collections', 'pagination', 'eleventy', 'pkg', 'forloop', 'loop']),
  hasDataCascade: true,
};

const NUNJUCKS: Grammar = {
  ...LIQUIDJS,
  label: 'Nunjucks',
  blocks: new Map([
    block('if', 'elif', 'elseif', 'else'),
    block('for', 'else'),
    block('switch', 'case', 'default'),
    ['ifAsync', { end: 'endif', branches: ['elif', 'elseif', 'else'] }],
    ['asyncEach', { end: 'endeach', branches: ['else'] }],
    ['asyncAll', { end: 'endall', branches: ['else'] }],
    ...['block', 'call', 'filter', 'macro', 'raw', 'set', 'verbatim'].map((name) => block(name)),
  ]),
  elseIf: 'elif',
  badRawEnd: /-/,
  hasExpressions: true,
};

const NUNJUCKS_ONLY = /^(?:set|elif|elseif|macro|call|filter|switch|import|from)$/;
const LIQUID_ONLY = /^(?:assign|capture|comment|elsif|unless|when)$/;

export const ELSE_IF_SPELLINGS: ReadonlySet<string> = new Set(['elsif', 'elif', 'elseif']);

export type Page = Pick<RuleContext, 'document' | 'targets' | 'site'>;

/** The engines that run over the page, the strictest first. None when its tags are only guessed at. */
export function grammarsOf({ document, targets, site }: Page): Grammar[] {
  const { dialect, templateTags } = document;
  if (dialect.templates === 'nunjucks') return [NUNJUCKS];
  if (dialect.templates !== 'liquid') return [];
  const runs = (liquid: Target['liquid']): boolean => targets.some((target) => target.liquid === liquid);
  if (runs('ruby')) return runs('liquidjs') ? [RUBY_LIQUID, LIQUIDJS] : [RUBY_LIQUID];
  // With no configuration in sight, the page's own words tell which of Eleventy's languages it is in.
  const uses = (names: RegExp): boolean => templateTags.some(({ name }) => names.test(name));
  return [site.generator === undefined && uses(NUNJUCKS_ONLY) && !uses(LIQUID_ONLY) ? NUNJUCKS : LIQUIDJS];
}

/** The built-in block that a tag opens. `{% set a = 1 %}` opens none. */
export function blockOpenedBy({ name, content }: TemplateTag, grammar: Grammar): BlockSyntax | undefined {
  return name === 'set' && content.includes('=') ? undefined : grammar.blocks.get(name);
}

export function endsBlock({ name }: TemplateTag, grammar: Grammar): boolean {
  return name.startsWith('end') && [...grammar.blocks.values()].some(({ end }) => end === name);
}

export function isBranch({ name }: TemplateTag, grammar: Grammar): boolean {
  return ELSE_IF_SPELLINGS.has(name) || [...grammar.blocks.values()].some(({ branches }) => branches.includes(name));
}

export type Malformation = 'unterminated' | 'strayCommentEnd' | 'braceInOutput' | 'nameless';

/** Why the engine cannot read a tag, whatever stands around it. */
export function malformationOf(tag: TemplateTag, document: Document, grammar: Grammar): Malformation | undefined {
  if (!tag.terminated) return document.getText(tag) === '#}' ? 'strayCommentEnd' : 'unterminated';
  if (tag.kind === 'output') return grammar.braceEndsOutput && tag.content.includes('}') ? 'braceInOutput' : undefined;
  const isInlineComment = grammar.blocks.has('comment') && tag.content.startsWith('#');
  return tag.kind === 'statement' && tag.name === '' && !isInlineComment ? 'nameless' : undefined;
}

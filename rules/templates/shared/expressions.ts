import type { Grammar } from './liquid-grammars.js';

const OPERATORS = new Set(['and', 'or', 'not', 'in', 'is', 'if', 'else', 'contains']);
const KEYWORDS = new Set([...OPERATORS, 'true', 'false', 'nil', 'null', 'none', 'empty', 'blank', 'reversed']);

/** The contexts of GitHub Actions, Azure Pipelines and Backstage. */
const WORKFLOW_CONTEXT =
  /^(?:github|env|vars|jobs?|steps|runner|secrets|strategy|matrix|needs|inputs|parameters|variables|values)[.[]/;

const withoutStrings = (source: string): string => source.replace(/"[^"]*"|'[^']*'/g, '""');

/** The variables that an expression names: not their properties, nor filters, nor named arguments. */
export function variablesIn(expression: string): string[] {
  const source = withoutStrings(expression)
    .replace(/\|\s*\w+/g, ' ')
    .replaceAll('..', ' ');
  const names = source.match(/(?<![\p{L}\p{N}_.-])[\p{L}_][\p{L}\p{N}_-]*(?![\p{L}\p{N}_:-])/gu) ?? [];
  return names.filter((name) => !KEYWORDS.has(name));
}

/** The variable whose value an output tag prints. `include "a"` and `page: 1` have none. */
export function subjectOf(output: string): string | undefined {
  const [, name, next = ''] = /^([\p{L}_][\p{L}\p{N}_-]*)(\s*[:,]|\s+[."'$](?!\s))?/u.exec(output) ?? [];
  return next === '' ? name : undefined;
}

export function isWorkflowExpression(output: string): boolean {
  return WORKFLOW_CONTEXT.test(output);
}

/** Whether what stands in `{{ }}` belongs to another language, so that nobody wrote it for this engine. */
export function isForeign(output: string, grammar: Grammar): boolean {
  const source = withoutStrings(output);
  const [, first = '', second] = /^([\w-]+)\s+([\w-]+|[."$])/.exec(source) ?? [];
  const isCommand = second !== undefined && (first === 'if' || !(OPERATORS.has(first) || OPERATORS.has(second)));
  return (
    // Go: {{ range .Pages }}, {{ end }}
    isCommand ||
    /^(?:end|else|)$/.test(source) ||
    // Go, Handlebars and Hugo: {{ .Title }}, {{#each a}}, {{< figure >}}
    /^[.#/<>%!$^&*@~:?=\\…]/.test(source) ||
    // JSX, and nested arrays: {{ margin: 0 }}, {{1, 2}, {3, 4}}, {{0}}
    /^(?:[\w"-]+\s*[:,]|[\d.]+$)/.test(source) ||
    // Other operators, and the prose between `{{` and `}}` in two code spans
    /\|\||&&|=>|`/.test(source) ||
    // Mustache, Jinja and Vue: {{{ body }}}, {{ url_for("a") }}
    (grammar.hasExpressions ? /^\{[^:]*$/ : /^(?:\{|[\w.]+\()/).test(source)
  );
}

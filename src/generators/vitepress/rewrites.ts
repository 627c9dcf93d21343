import { entriesOf } from '../../site/script-config/values.js';

/** `:name`, `:name*` or `:name(.*)` in a pattern of path-to-regexp. */
const PARAMETER = /:(\w+)(\([^()]*\))?([*+?])?/g;

/** Gives the path under which a page is published. Undefined when `rewrites` cannot be read. */
export function rewriterOf(rewrites: unknown): ((name: string) => string) | undefined {
  const rules = entriesOf(rewrites)?.map(([from, to]) => (typeof to === 'string' ? ruleOf(from, to) : undefined));
  if (!rules?.every((rule) => rule !== undefined)) return undefined;
  return (name) => rules.map((rule) => rule(name)).find((path) => path !== undefined) ?? name;
}

function ruleOf(from: string, to: string): ((name: string) => string | undefined) | undefined {
  const hasPlainParameters = [...from.matchAll(PARAMETER)].every(([, , group = '(.*)']) => /^\(\.[*+]\)$/.test(group));
  if (!hasPlainParameters || /[\^(){}*+?\\]/.test(from.replace(PARAMETER, ''))) return undefined;
  const names: string[] = [];
  const source = from
    .replace(/[.[\]$|]/g, '\\$&')
    .replace(/:(\w+)(\([^()]*\))?([*+?])?(\/?)/g, (_, name: string, group?: string, count?: string, slash = '') => {
      names.push(name);
      const part = group || count === '*' || count === '+' ? '.+' : '[^/]+';
      return count === '*' || count === '?' ? `(?:(${part})${slash as string})?` : `(${part})${slash as string}`;
    });
  const pattern = new RegExp(`^${source}$`);
  return (name) => {
    const match = pattern.exec(name);
    const path = match && to.replace(PARAMETER, (_, key: string) => match[names.indexOf(key) + 1] ?? '');
    return path?.replace(/^\/|(?<=\/)\//g, '');
  };
}

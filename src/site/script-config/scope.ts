import type { AnyNode, Expression, Pattern } from 'acorn';
import { defineEntry, deferred, either, itemsOf, isLiteralTable, settingAt, spreadInto, UNKNOWN } from './values.js';
import { Computed } from './values.js';

export type Evaluate = (node: AnyNode, scope: Scope) => unknown;

interface Step {
  readonly node: AnyNode;
  /** It stands in a branch or a loop. */
  readonly isConditional: boolean;
}

/** The variables of a module or a function. Each has one value: the one that it ends up with. */
export class Scope {
  readonly #variables = new Map<string, () => unknown>();
  readonly #parent: Scope | undefined;
  readonly #evaluate: Evaluate;

  constructor(evaluate: Evaluate, parent?: Scope) {
    this.#evaluate = evaluate;
    this.#parent = parent;
  }

  get(name: string): unknown {
    const variable = this.#variables.get(name);
    return variable ? variable() : this.#parent ? this.#parent.get(name) : new Computed({ name });
  }

  set(name: string, compute: () => unknown): void {
    this.#variables.set(name, deferred(compute));
  }

  /** Gives the names that the pattern declares. */
  bind(pattern: Pattern, compute: () => unknown): string[] {
    const value = deferred(compute);
    switch (pattern.type) {
      case 'Identifier':
        this.set(pattern.name, value);
        return [pattern.name];
      case 'AssignmentPattern':
        return this.bind(pattern.left, () => value() ?? this.#evaluate(pattern.right, this));
      case 'ObjectPattern':
        return pattern.properties.flatMap((part) =>
          part.type === 'Property' && !part.computed && part.key.type === 'Identifier'
            ? this.bind(part.value, () => memberOf(value(), (part.key as { name: string }).name))
            : this.bind(part.type === 'Property' ? part.value : part, () => UNKNOWN),
        );
      case 'ArrayPattern':
        return pattern.elements.flatMap((part, at) => (part ? this.bind(part, () => memberOf(value(), `${at}`)) : []));
      case 'RestElement':
        return this.bind(pattern.argument, () => UNKNOWN);
      default:
        return [];
    }
  }

  /** Gives the names that the statement declares. */
  declare(node: AnyNode): string[] {
    if (node.type === 'FunctionDeclaration' && node.id) return this.bind(node.id, () => this.#evaluate(node, this));
    if (node.type !== 'VariableDeclaration') return [];
    return node.declarations.flatMap(({ id, init }) =>
      this.bind(id, () => (init ? this.#evaluate(init, this) : undefined)),
    );
  }

  /** Takes in the declarations and changes of a body, and gives a way to read what it returns. */
  follow(body: readonly AnyNode[]): () => unknown {
    const steps = body.flatMap((node) => stepsOf(node, false));
    for (const { node, isConditional } of steps) {
      if (node.type === 'ExpressionStatement') this.#noteChange(node.expression, isConditional);
      else if (!isConditional || !this.#redeclares(node)) this.declare(node);
    }
    const results = steps.flatMap(({ node }) => (node.type === 'ReturnStatement' ? [node.argument] : []));
    const values = (): unknown[] => results.map((result) => result && this.#evaluate(result, this));
    return () => (results.length === 0 ? undefined : values().reduce(either));
  }

  #redeclares(node: AnyNode): boolean {
    const ids = node.type === 'VariableDeclaration' ? node.declarations.map(({ id }) => id) : [];
    return ids.some((id) => id.type === 'Identifier' && this.#variables.has(id.name));
  }

  /** `config.base = '/a/'` and `config.plugins.push(a)`. */
  #noteChange(node: Expression, isConditional: boolean): void {
    const read = (part: AnyNode): unknown => this.#evaluate(part, this);
    if (node.type === 'AssignmentExpression') {
      const assigned = (): unknown => (node.operator === '=' ? read(node.right) : UNKNOWN);
      this.#change(pathOf(node.left), (old) => (isConditional ? either(old, assigned()) : assigned()));
    } else if (node.type === 'CallExpression') {
      const path = pathOf(node.callee);
      if (!/^(?:push|unshift)$/.test(path.pop() ?? '')) return;
      this.#change(path, (old) => [...itemsOf(old), ...node.arguments.map(read)]);
    }
  }

  #change([name = '', ...keys]: readonly string[], update: (old: unknown) => unknown): void {
    const before = this.#variables.get(name);
    if (before) this.set(name, () => changed(before(), keys, update));
  }
}

function changed(value: unknown, [key, ...rest]: readonly string[], update: (old: unknown) => unknown): unknown {
  if (key === undefined) return update(value);
  if (!isLiteralTable(value)) return value;
  const copy = spreadInto({}, value, key === '' ? UNKNOWN : undefined);
  if (key !== '') defineEntry(copy, key, () => changed(settingAt(value, key), rest, update));
  return copy;
}

/** The names in `a.b.c`. A computed one is empty. */
function pathOf(node: AnyNode): string[] {
  if (node.type === 'MemberExpression')
    return [...pathOf(node.object), ...(node.computed ? [''] : pathOf(node.property))];
  return [node.type === 'Identifier' ? node.name : ''];
}

function stepsOf(node: AnyNode | null | undefined, isConditional: boolean): Step[] {
  if (!node) return [];
  if (node.type === 'BlockStatement') return node.body.flatMap((inner) => stepsOf(inner, isConditional));
  if (node.type === 'IfStatement') return [node.consequent, node.alternate].flatMap((inner) => stepsOf(inner, true));
  if (node.type === 'TryStatement') return stepsOf(node.block, isConditional);
  if (node.type === 'ForOfStatement' || node.type === 'ForStatement') return stepsOf(node.body, true);
  return [{ node, isConditional }];
}

/** `value[key]`. A part of a package keeps that origin. */
export function memberOf(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return /^\d+$/.test(key) ? (value as unknown[])[Number(key)] : UNKNOWN;
  if (!(value instanceof Computed)) return isLiteralTable(value) ? settingAt(value, key) : UNKNOWN;
  const { from, name, args } = value.origin;
  if (key === 'default') return value;
  return args ? UNKNOWN : new Computed({ from, name: name === undefined ? key : `${name}.${key}` });
}

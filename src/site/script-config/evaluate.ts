import type { AnyNode, CallExpression, Function as FunctionNode, LogicalExpression, NewExpression } from 'acorn';
import type { ObjectExpression } from 'acorn';
import { callKnown } from './known-functions.js';
import { memberOf, Scope } from './scope.js';
import { Computed, defineEntry, either, itemsOf, spreadInto, UNKNOWN } from './values.js';

/** What the expressions of one file can reach. */
export interface ModuleContext {
  readonly path: string;
  readonly code: string;
  /** Where the generator is started. */
  readonly workingFolder: string;
  readonly load: (specifier: string) => unknown;
  /** Shared by all files of a configuration, so that recursion and doubling lists come to an end. */
  readonly budget: { steps: number; depth: number };
}

const MAX_DEPTH = 200;

/** Reads what an expression would give, from literals, constants and the site's own functions. It runs nothing. */
export class Evaluator {
  readonly #module: ModuleContext;

  constructor(module: ModuleContext) {
    this.#module = module;
  }

  readonly evaluate = (node: AnyNode, scope: Scope): unknown => {
    const { budget } = this.#module;
    if (budget.steps <= 0 || budget.depth > MAX_DEPTH) return UNKNOWN;
    budget.depth++;
    const value = this.#valueOf(node, scope);
    budget.depth--;
    budget.steps -= 1 + (Array.isArray(value) || typeof value === 'string' ? value.length : 0);
    return value;
  };

  #valueOf(node: AnyNode, scope: Scope): unknown {
    const read = (part: AnyNode): unknown => this.evaluate(part, scope);
    switch (node.type) {
      case 'Literal':
        return node.value;
      case 'Identifier':
        return node.name === 'undefined' ? undefined : scope.get(node.name);
      case 'MetaProperty':
        return { url: this.#module.path, dirname: scope.get('__dirname'), env: new Computed({ name: 'process.env' }) };
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value }, at) => [value.cooked, ...node.expressions.slice(at, at + 1).map(read)]),
        );
      case 'BinaryExpression':
        return node.operator === '+' ? joined([read(node.left), read(node.right)]) : UNKNOWN;
      case 'ArrayExpression':
        return node.elements.flatMap((item) =>
          item?.type === 'SpreadElement' ? itemsOf(read(item.argument)) : [item && read(item)],
        );
      case 'ObjectExpression':
        return this.#tableOf(node, scope);
      case 'MemberExpression': {
        const key = this.#keyOf(node.property, node.computed, scope);
        return key === undefined ? UNKNOWN : memberOf(read(node.object), key);
      }
      case 'ConditionalExpression': {
        const test = read(node.test);
        if (test instanceof Computed) return either(read(node.consequent), read(node.alternate));
        return read(test ? node.consequent : node.alternate);
      }
      case 'LogicalExpression':
        return this.#logicalValueOf(node, scope);
      case 'AwaitExpression':
        return read(node.argument);
      case 'ImportExpression':
        return this.#load(read(node.source));
      case 'CallExpression':
      case 'NewExpression':
        return this.#resultOf(node, scope);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return new Computed({ code: this.#module.code, returns: (args) => this.#returnedBy(node, args, scope) });
      default:
        // `a?.b`, and TypeScript's `a as B`, `a satisfies B`, `<B>a` and `a!`.
        return 'expression' in node && typeof node.expression === 'object' ? read(node.expression) : UNKNOWN;
    }
  }

  #keyOf(key: AnyNode, isComputed: boolean, scope: Scope): string | undefined {
    const name = key.type === 'Identifier' && !isComputed ? key.name : this.evaluate(key, scope);
    return typeof name === 'string' || typeof name === 'number' ? String(name) : undefined;
  }

  #tableOf({ properties }: ObjectExpression, scope: Scope): object {
    const table = {};
    for (const property of properties) {
      if (property.type === 'SpreadElement') {
        spreadInto(table, this.evaluate(property.argument, scope));
        continue;
      }
      const key = this.#keyOf(property.key, property.computed, scope);
      if (key === undefined) spreadInto(table, UNKNOWN);
      else defineEntry(table, key, () => (property.kind === 'init' ? this.evaluate(property.value, scope) : UNKNOWN));
    }
    return table;
  }

  #logicalValueOf({ operator, left, right }: LogicalExpression, scope: Scope): unknown {
    const first = this.evaluate(left, scope);
    const second = (): unknown => this.evaluate(right, scope);
    if (!(first instanceof Computed)) {
      return operator === '&&' ? first && second() : operator === '??' ? (first ?? second()) : first ? first : second();
    }
    if (operator === '&&') {
      // `isOn && 'plugin'` in a list counts as on.
      const value = second();
      return typeof value === 'boolean' ? UNKNOWN : value;
    }
    // `process.env.BASE ?? '/'` is taken at its fallback.
    return first.origin.name?.startsWith('process.env.') ? second() : UNKNOWN;
  }

  #resultOf({ callee, arguments: parts }: CallExpression | NewExpression, scope: Scope): unknown {
    const args = parts.map((part) => this.evaluate(part, scope));
    if (callee.type === 'Identifier' && callee.name === 'require') return this.#load(args[0]);
    if (callee.type === 'MemberExpression' && callee.property.type === 'Identifier') {
      const method = callee.property.name;
      if (callee.object.type === 'Identifier' && callee.object.name === 'require') return args[0];
      const list = /^(?:filter|concat)$/.test(method) ? this.evaluate(callee.object, scope) : undefined;
      if (Array.isArray(list)) return method === 'filter' ? list : [...itemsOf(list), ...args.flatMap(itemsOf)];
    }
    const called = this.evaluate(callee, scope);
    if (!(called instanceof Computed)) return UNKNOWN;
    if (called.origin.returns) return called.origin.returns(args);
    return callKnown(called, args, this.#module.workingFolder) ?? new Computed({ ...called.origin, args });
  }

  #returnedBy({ params, body }: FunctionNode, args: readonly unknown[], outer: Scope): unknown {
    const scope = new Scope(this.evaluate, outer);
    params.forEach((parameter, at) => scope.bind(parameter, () => args[at]));
    return body.type === 'BlockStatement' ? scope.follow(body.body)() : this.evaluate(body, scope);
  }

  #load(specifier: unknown): unknown {
    return typeof specifier === 'string' ? this.#module.load(specifier) : UNKNOWN;
  }
}

function joined(parts: readonly unknown[]): unknown {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : UNKNOWN;
}

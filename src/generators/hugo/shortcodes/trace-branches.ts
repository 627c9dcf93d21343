import type { GoTemplate, Operand, Pipeline, TemplateNode } from './go-template.js';
import { NOTHING_PRINTED, printText, printValue, type Printed } from './printed-html.js';
import { TEXT, UNKNOWN, escaped, fieldOf, holdsBody, resultOf, union } from './template-values.js';
import type { Body, Values } from './template-values.js';

/** A place where a template hands out its call's body. */
export interface BodyUse {
  readonly body: Body;
  /** The output before it. Undefined when it is stored or passed on, not printed. */
  readonly before: Printed | undefined;
}

export interface Trace {
  /** The output of each path through the template. */
  readonly ends: readonly Printed[];
  readonly uses: readonly BodyUse[];
}

export type PartialFinder = (name: string) => GoTemplate | undefined;

/** The variables, with the dot under the name `.`. */
type Scope = Map<string, Values>;

const MAX_STEPS = 50_000;
const MAX_ALTERNATIVES = 200;
const MAX_DEPTH = 300;
const CALL: Values = [{ type: 'call' }];
const STORES = /\.(?:Set|Add|SetInMap)$/;

class TooIntricate extends Error {}

/** Follows every branch of a shortcode's template, without running it. Undefined when there are too many. */
export function traceTemplate(template: GoTemplate, findPartial: PartialFinder): Trace | undefined {
  const tracer = new Tracer(findPartial);
  try {
    return { ends: tracer.enter(template, CALL, [NOTHING_PRINTED]), uses: tracer.uses };
  } catch (error) {
    if (error instanceof TooIntricate) return undefined;
    throw error;
  }
}

class Tracer {
  readonly uses: BodyUse[] = [];
  readonly #findPartial: PartialFinder;
  readonly #entered = new Set<GoTemplate>();
  #steps = 0;
  #depth = 0;

  constructor(findPartial: PartialFinder) {
    this.#findPartial = findPartial;
  }

  enter(template: GoTemplate, dot: Values, states: readonly Printed[]): readonly Printed[] {
    this.#entered.add(template);
    const ends = this.#run(
      template.nodes,
      new Map([
        ['.', dot],
        ['$', dot],
      ]),
      states,
    );
    this.#entered.delete(template);
    return ends;
  }

  #run(nodes: readonly TemplateNode[], scope: Scope, start: readonly Printed[]): readonly Printed[] {
    let states = start;
    if (++this.#depth > MAX_DEPTH) throw new TooIntricate();
    for (const node of nodes) {
      this.#steps += states.length;
      if (this.#steps > MAX_STEPS || states.length > MAX_ALTERNATIVES) throw new TooIntricate();
      if (node.type === 'text') states = states.map((state) => printText(state, node.text));
      else if (node.type === 'action') states = this.#act(node.pipeline, scope, states);
      else if (node.type !== 'define') states = this.#branch(node, scope, states);
      states = [...new Map(states.map((state) => [JSON.stringify(state), state])).values()];
    }
    this.#depth--;
    return states;
  }

  #branch(node: Extract<TemplateNode, { body: unknown }>, scope: Scope, states: readonly Printed[]): Printed[] {
    const [taken, skipped] = [new Map(scope), new Map(scope)];
    const tested = this.#evaluate(node.pipeline, scope);
    const item = node.type === 'range' ? union(UNKNOWN, escaped(tested)) : tested;
    for (const variable of node.pipeline.variables) taken.set(variable, item);
    if (node.type !== 'if') taken.set('.', item);
    const ends = [...this.#run(node.body, taken, states), ...this.#run(node.otherwise, skipped, states)];
    for (const name of scope.keys()) {
      if (name !== '.') scope.set(name, union(taken.get(name) ?? [], skipped.get(name) ?? []));
    }
    return ends;
  }

  #act(pipeline: Pipeline, scope: Scope, states: readonly Printed[]): readonly Printed[] {
    const partial = this.#printedPartial(pipeline);
    if (partial) return this.enter(partial.template, partial.dot ? this.#valueOf(partial.dot, scope) : UNKNOWN, states);
    const values = this.#evaluate(pipeline, scope);
    if (values.length > MAX_ALTERNATIVES) throw new TooIntricate();
    for (const variable of pipeline.variables) scope.set(variable, values);
    if (pipeline.variables.length > 0) return states;
    return states.flatMap((state) =>
      values.map((value) => {
        if (value.type === 'body') this.uses.push({ body: value, before: state });
        if (value.type === 'nothing' || (value.type === 'string' && value.text === '')) return state;
        return printValue(state, value.type === 'text' || value.type === 'string' ? 'inline' : 'unknown');
      }),
    );
  }

  /** `{{ partial "name" dot }}`, when that partial is on disk and prints its result. */
  #printedPartial({ variables, commands }: Pipeline): { template: GoTemplate; dot: Operand | undefined } | undefined {
    const [keyword, name, dot] = commands[0] ?? [];
    if (variables.length > 0 || commands.length > 1 || keyword?.type !== 'word' || name?.type !== 'string')
      return undefined;
    const template = /^partial(?:Cached|s\.Include)?$/.test(keyword.text) ? this.#findPartial(name.text) : undefined;
    return template && !template.words.includes('return') && !this.#entered.has(template)
      ? { template, dot }
      : undefined;
  }

  #evaluate({ commands }: Pipeline, scope: Scope): Values {
    let piped: Values[] = [];
    for (const [head, ...operands] of commands) {
      if (!head) return UNKNOWN;
      const args = [...operands.map((operand) => this.#valueOf(operand, scope)), ...piped];
      piped = [args.length === 0 ? this.#valueOf(head, scope) : this.#call(head, args, scope)];
    }
    return piped[0] ?? UNKNOWN;
  }

  #call(head: Operand, args: readonly Values[], scope: Scope): Values {
    const name = head.type === 'group' ? head.fields : head.text;
    if (name.endsWith('.Get') && !holdsBody(args.flat())) return this.#valueOf(head, scope);
    if (!STORES.test(name)) return resultOf(name, args);
    for (const body of escaped(args.flat())) this.uses.push({ body, before: undefined });
    return resultOf(name, []);
  }

  #valueOf(operand: Operand, scope: Scope): Values {
    if (operand.type === 'string') return [operand];
    const path = operand.type === 'group' ? operand.fields : operand.text;
    if (operand.type === 'word' && !/^[.$]/.test(path)) return resultOf(path, []);
    const [variable = '', ...fields] = path.split('.');
    const base = operand.type === 'group' ? this.#evaluate(operand.pipeline, scope) : scope.get(variable || '.');
    const values = fields
      .filter((field) => field !== '')
      .reduce((found, field) => union(...found.map((value) => fieldOf(value, field))), base ?? UNKNOWN);
    return values.every(({ type }) => type === 'unknown') && resultOf(path, []) === TEXT ? TEXT : values;
  }
}

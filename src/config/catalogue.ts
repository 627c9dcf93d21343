import type { Rule } from '../engine/rule.js';
import type { Place } from './error.js';
import { unknownName } from './suggest.js';

export type RulesById = Readonly<Record<string, Rule>>;

export interface BuiltInRules {
  readonly core: RulesById;
  /** The style rules are many and rarely on, so they load on demand. */
  readonly loadStyle: () => Promise<RulesById>;
}

/** The rules that one configuration can name: the built-in ones and its plugins'. */
export class Catalogue {
  readonly #builtIn: BuiltInRules;
  readonly #rules: Map<string, Rule>;
  readonly #pluginNames = new Set<string>();
  readonly #skipsPlugins: boolean;
  #style: RulesById | undefined;

  /** With `skipsPlugins`, a name that may be that of a plugin's rule stands for nothing. */
  constructor(builtIn: BuiltInRules, skipsPlugins = false) {
    this.#skipsPlugins = skipsPlugins;
    this.#builtIn = builtIn;
    this.#rules = new Map(Object.entries(builtIn.core));
  }

  get core(): RulesById {
    return this.#builtIn.core;
  }

  async style(): Promise<RulesById> {
    return (this.#style ??= await this.#builtIn.loadStyle());
  }

  addPlugin(name: string, rules: RulesById): void {
    this.#pluginNames.add(name);
    for (const [ruleName, rule] of Object.entries(rules)) this.#rules.set(`${name}/${ruleName}`, rule);
  }

  lacksPluginOf(id: string): boolean {
    return id.includes('/') && ![...this.#pluginNames].some((name) => id.startsWith(`${name}/`));
  }

  async all(): Promise<Map<string, Rule>> {
    return new Map([...this.#rules, ...Object.entries(await this.style())]);
  }

  /** The rules that an ID, an alias or a tag stands for. */
  async select(name: string, place: Place): Promise<[id: string, rule: Rule][]> {
    const exact = this.#rules.get(name);
    if (exact) return [[name, exact]];
    const all = [...(await this.all())];
    const isName = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
    const named = all.filter(([id, { meta }]) => isName(id) || meta?.aliases?.some(isName));
    const selected = named.length > 0 ? named : all.filter(([, { meta }]) => meta?.tags?.some(isName));
    if (selected.length > 0 || (this.#skipsPlugins && (name.includes('/') || this.#pluginNames.size > 0)))
      return selected;

    const names = all.flatMap(([id, { meta }]) => [id, ...(meta?.aliases ?? []), ...(meta?.tags ?? [])]);
    if (!this.lacksPluginOf(name)) throw place.error(unknownName('rule', name, names));
    const pluginRules = names.filter((other) => other.includes('/'));
    const pluginName = name.slice(0, name.lastIndexOf('/'));
    throw place.error(`${unknownName('rule', name, pluginRules)} No plugin "${pluginName}" is under "plugins".`);
  }
}

import type { Rule } from '../engine/rule.js';
import { compilePatterns, type PathMatcher } from '../files/patterns.js';
import { PORTABLE_TARGETS, type TargetName } from '../generators/index.js';
import type { Catalogue } from './catalogue.js';
import type { Place } from './error.js';
import type { Origin } from './markdownlint/index.js';
import { toSeverity, toTargets } from './shape.js';
import type { Override, PageConfig, PresetName, RuleEntry, SeverityLevel, Settings } from './types.js';

export interface RuleSetting {
  readonly id: string;
  readonly rule: Rule;
  readonly severity: SeverityLevel;
  /** For its findings about portability alone, where that differs. A later layer that names the rule drops it. */
  readonly portabilitySeverity?: 1 | undefined;
  /** Undefined keeps the options of the layers below. */
  readonly options?: readonly unknown[] | undefined;
}

/** A preset, a config, an override or the command line. A page's settings are its layers, the later over the earlier. */
export interface Layer {
  /** Undefined for all pages. */
  readonly appliesTo?: PathMatcher;
  readonly rules: readonly RuleSetting[];
  readonly targets?: readonly TargetName[] | undefined;
  readonly shortcodes?: Settings['shortcodes'];
  /** Set for the `markdownlint` preset, whose rules depend on that tool's files in each folder. */
  readonly markdownlint?: { readonly origin: Origin | undefined };
}

export function presetLayer(name: PresetName, catalogue: Catalogue, origin?: Origin): Layer {
  if (name === 'markdownlint') return { rules: [], markdownlint: { origin } };
  const portabilitySeverity = name === 'portable' ? undefined : 1;
  const rules = Object.entries(catalogue.core).flatMap(([id, rule]): RuleSetting[] => {
    const recommended = rule.meta?.docs?.recommended;
    return recommended ? [{ id, rule, severity: recommended === 'error' ? 2 : 1, portabilitySeverity }] : [];
  });
  return { rules, targets: name === 'portable' ? PORTABLE_TARGETS : undefined };
}

export async function configLayer(config: PageConfig, catalogue: Catalogue, place: Place): Promise<Layer> {
  return {
    rules: await ruleSettings(Object.entries(config.rules ?? {}), catalogue, place.at('rules')),
    targets: config.target ? toTargets(config.target, place) : undefined,
    shortcodes: config.settings?.shortcodes,
  };
}

export async function overrideLayer(override: Override, catalogue: Catalogue, place: Place): Promise<Layer> {
  const appliesTo = await compilePatterns([override.files].flat(), { wildcardsMatchFolders: false });
  return { ...(await configLayer(override, catalogue, place)), appliesTo };
}

export async function ruleSettings(
  entries: readonly (readonly [name: string, entry: RuleEntry])[],
  catalogue: Catalogue,
  place: Place,
): Promise<RuleSetting[]> {
  const settings: RuleSetting[] = [];
  for (const [name, entry] of entries) {
    const [level, ...options] = typeof entry === 'object' ? entry : [entry];
    const severity = toSeverity(level, place.at(name));
    for (const [id, rule] of await catalogue.select(name, place)) {
      if (options.length > 0) (await import('./check-options.js')).checkOptions(rule, options, place.at(name));
      settings.push({ id, rule, severity, options: options.length > 0 ? options : undefined });
    }
  }
  return settings;
}

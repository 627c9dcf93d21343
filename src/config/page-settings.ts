import type { ActiveRule, LintSettings } from '../engine/settings.js';
import type { TargetName } from '../engine/target.js';
import type { Configuration } from './configuration.js';
import type { Layer, RuleSetting } from './layers.js';
import { withDefaults } from './rule-options.js';
import type { ShortcodeKind } from './types.js';

/** What the configuration comes to for one page. Pages with the same layers share one. */
export interface PageSettings {
  readonly configuration: Configuration;
  /** The rules that are on. */
  readonly rules: readonly ActiveRule[];
  /** Every rule that a layer names, on or off. */
  readonly named: readonly RuleSetting[];
  /** Undefined to detect them. */
  readonly targets: readonly TargetName[] | undefined;
  readonly shortcodes: Readonly<Record<string, ShortcodeKind>>;
  /** The `markdownlint` preset is on, but its `globs` pass over these pages. */
  readonly isOutsideGlobs?: boolean;
  readonly foreign?: { readonly readDirectives: LintSettings['readForeignDirectives']; readonly fingerprint: string };
}

export function mergeLayers(layers: readonly Layer[], configuration: Configuration): PageSettings {
  const byId = new Map<string, RuleSetting>();
  for (const setting of layers.flatMap((layer) => layer.rules)) {
    byId.set(setting.id, { ...setting, options: setting.options ?? byId.get(setting.id)?.options });
  }
  const named = [...byId.values()];
  return {
    configuration,
    named,
    rules: named.flatMap(({ severity, options = [], ...setting }) => {
      const judgesRendering = Object.hasOwn(configuration.catalogue.core, setting.id);
      return severity === 0
        ? []
        : { ...setting, severity, judgesRendering, options: withDefaults(setting.rule, options) };
    }),
    targets: layers.findLast((layer) => layer.targets)?.targets,
    shortcodes: Object.fromEntries(layers.flatMap((layer) => Object.entries(layer.shortcodes ?? {}))),
  };
}

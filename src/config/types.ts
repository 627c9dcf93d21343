import type { Rule } from '../engine/rule.js';
import type { TargetName } from '../engine/target.js';

export const SEVERITY_NAMES = ['off', 'warn', 'error'] as const;
export const SHORTCODE_KINDS = ['block', 'inline', 'raw', 'markdown'] as const;
export const PRESET_NAMES = ['recommended', 'portable', 'markdownlint'] as const;

export type SeverityLevel = 0 | 1 | 2;
export type RuleSeverity = (typeof SEVERITY_NAMES)[number] | SeverityLevel;
export type RuleEntry = RuleSeverity | readonly [RuleSeverity, ...unknown[]];
export type ShortcodeKind = (typeof SHORTCODE_KINDS)[number];
export type PresetName = (typeof PRESET_NAMES)[number];

export interface Plugin {
  readonly rules: Readonly<Record<string, Rule>>;
}

export interface Settings {
  /** What shortcodes print or do with their body, where their templates do not tell. */
  readonly shortcodes?: Readonly<Record<string, ShortcodeKind>>;
}

/** The keys that a config and its overrides share. */
export interface PageConfig {
  /** The engines that the pages must work on. By default each page's engine is detected. */
  readonly target?: TargetName | readonly TargetName[];
  readonly rules?: Readonly<Record<string, RuleEntry>>;
  readonly settings?: Settings;
}

export interface Override extends PageConfig {
  /** Globs of the pages that the override is for. */
  readonly files: string | readonly string[];
}

export interface Config extends PageConfig {
  readonly $schema?: string;
  /** Presets, paths and packages to build on. The default is `["recommended"]`. */
  readonly extends?: string | readonly string[];
  /** By the prefix of their rule IDs: a path, a package, or the plugin itself. */
  readonly plugins?: Readonly<Record<string, string | Plugin>>;
  /** Globs of files and folders to leave out. */
  readonly ignores?: readonly string[];
  readonly overrides?: readonly Override[];
}

/** Returns the config as it is, with its keys typed. */
export function defineConfig(config: Config): Config {
  return config;
}

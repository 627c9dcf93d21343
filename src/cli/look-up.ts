import { resolve } from 'node:path';
import { BUILT_IN, RULE_GROUPS } from '../built-in.js';
import { ConfigError, Place } from '../config/error.js';
import { withDefaults } from '../config/rule-options.js';
import { SEVERITY_NAMES } from '../config/types.js';
import type { Rule } from '../engine/rule.js';
import { statOf } from '../files/paths.js';
import type { FormatterContext } from '../report/context.js';
import { escapeControls } from '../report/escape.js';
import { Linter, NO_FILE } from '../run/linter.js';
import type { RunOptions } from '../run/options.js';
import { IGNORE_REASONS, whyIgnored } from '../run/select.js';
import { readRuleDocs } from './package.js';

const toJson = (value: unknown): string => `${escapeControls(JSON.stringify(value, null, 2), '\n')}\n`;

export async function printConfig(file: string, options: RunOptions): Promise<string> {
  const filePath = resolve(options.cwd, file);
  if (statOf(filePath)?.isDirectory()) throw new ConfigError(`--print-config takes a page, but "${file}" is a folder.`);
  const linter = new Linter(options, BUILT_IN);
  const { configuration, named, shortcodes } = await linter.pageSettingsOf(filePath);
  await linter.configs.checkRuleNames();
  const { targets, site } = await linter.environmentOf(filePath);
  const reason = await whyIgnored(linter, filePath);
  const withoutEffect = Array.from(
    linter.configs.markdownlint?.withoutEffect ?? [],
    ([path, names]) => [path, [...names]] as const,
  );
  const rules = named.map(({ id, rule, severity, options: given = [] }) => {
    const all = withDefaults(rule, given);
    return [id, all.length > 0 ? [SEVERITY_NAMES[severity], ...all] : SEVERITY_NAMES[severity]] as const;
  });
  return toJson({
    configFile: configuration.source.path ?? null,
    baselineFile: linter.baselineOf(filePath) ?? null,
    ignored: reason !== undefined,
    ignoredBy: reason && IGNORE_REASONS[reason],
    publisher: { kind: site.publisher.kind, reason: site.publisher.reason },
    target: targets.map(({ name }) => name),
    rules: Object.fromEntries(rules),
    settings: { shortcodes },
    withoutEffect: withoutEffect.length > 0 ? Object.fromEntries(withoutEffect) : undefined,
  });
}

/** Every rule that the working folder's config can name, with its severity there. */
export async function listRules(
  options: RunOptions,
  format: string | undefined,
  look: FormatterContext,
): Promise<string> {
  const { configuration, rules: active } = await new Linter(options, BUILT_IN).pageSettingsOf(NO_FILE);
  const rules = Array.from(await configuration.catalogue.all(), ([id, { meta }]) => ({
    id,
    group: groupOf(id),
    severity: SEVERITY_NAMES[active.find((rule) => rule.id === id)?.severity ?? 0],
    fixable: Boolean(meta?.fixable),
    description: meta?.docs?.description ?? '',
    aliases: meta?.aliases ?? [],
    tags: meta?.tags ?? [],
  }));
  return format === 'json' ? toJson(rules) : (await import('../report/rule-list.js')).ruleList(rules, look);
}

function groupOf(id: string): string {
  if (id.includes('/')) return `Plugin ${id.slice(0, id.lastIndexOf('/'))}`;
  const [group] = Object.entries(RULE_GROUPS).find(([, rules]) => Object.hasOwn(rules, id)) ?? [];
  return group ?? 'Style, in the markdownlint preset';
}

export async function explainRule(name: string, options: RunOptions, look: FormatterContext): Promise<string> {
  // A broken config must not stand between a user and the page that says how to mend it.
  const config = name.includes('/') ? options.config : false;
  const { catalogue } = await new Linter({ cwd: options.cwd, config }, BUILT_IN).configs.configurationOf(options.cwd);
  const rules = await catalogue.select(name, new Place('--explain'));
  const { manual } = await import('../report/manual.js');
  return rules.map(([id, rule]) => manual(readRuleDocs(id) ?? describeRule(id, rule), look)).join('\n');
}

/** A plugin's rule has no page here, so its `meta` speaks for it. */
function describeRule(id: string, { meta = {} }: Rule): string {
  const paragraphs = [
    `# ${id}`,
    meta.docs?.description ?? 'This rule has no description.',
    meta.fixable && '`--fix` mends some of what it reports.',
    meta.schema?.length && `Its options, as JSON Schema:\n\n\`\`\`json\n${toJson(meta.schema)}\`\`\``,
    meta.docs?.url && `See <${meta.docs.url}>.`,
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

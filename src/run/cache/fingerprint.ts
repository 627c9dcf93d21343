import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PageSettings } from '../../config/page-settings.js';
import { readWithImports } from '../../config/module-files.js';
import { foldersAbove } from '../../files/paths.js';
import { digest } from './digest.js';

const MANIFESTS = ['package.json', 'package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];

/** The names of the bundle's files hold hashes of their content, so two builds of one version differ here too. */
export function buildFingerprint(): string {
  return readdirSync(dirname(fileURLToPath(import.meta.url)))
    .filter((name) => name.endsWith('js'))
    .sort()
    .join();
}

/** Changes with anything in a page's settings that can change a finding. */
export function settingsFingerprint({ rules, targets, shortcodes, foreign, configuration }: PageSettings): string {
  const ruleData = rules.map(({ rule, ...setting }) => [setting, setting.id.includes('/') && rule]);
  const settings = JSON.stringify([ruleData, targets, shortcodes, foreign?.fingerprint], (_, value: unknown) => {
    if (value instanceof Set || value instanceof Map) return [...value] as unknown[];
    return typeof value === 'function' || typeof value === 'bigint' || value instanceof RegExp ? String(value) : value;
  });
  const hasPluginRules = rules.some(({ id }) => id.includes('/'));
  return digest(settings, ...(hasPluginRules ? codeBehind(configuration.modulePaths) : []));
}

/** The packages that a module imports are stood for by the manifests and lock files above it. */
function codeBehind(modulePaths: readonly string[]): Buffer[] {
  const manifests = modulePaths.flatMap(foldersAbove).flatMap((folder) => MANIFESTS.map((name) => join(folder, name)));
  return [...readWithImports([...modulePaths, ...manifests]).values()];
}

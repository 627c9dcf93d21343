import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PageSettings } from '../../config/page-settings.js';
import { isCode } from '../../config/files.js';
import { statOf } from '../../files/paths.js';
import { digest } from './digest.js';

const RELATIVE_PATH = /(?<=['"`])\.\.?\/[^'"`\n]+(?=['"`])/g;
/** What CommonJS may leave out. */
const IMPLIED_ENDINGS = ['', '.js', '.json', '/index.js'];
const LOCK_FILES = ['package.json', 'package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];

/** The names of the bundle's files hold hashes of their content, so two builds of one version differ here too. */
export function buildFingerprint(): string {
  return readdirSync(dirname(fileURLToPath(import.meta.url)))
    .sort()
    .join();
}

/** Changes with anything in a page's settings that can change a finding. */
export function settingsFingerprint({ rules, targets, shortcodes, foreign, configuration }: PageSettings): string {
  const ruleData = rules.map(({ id, severity, options, rule }) => [id, severity, options, id.includes('/') && rule]);
  const settings = JSON.stringify([ruleData, targets, shortcodes, foreign?.fingerprint], (_, value: unknown) => {
    if (value instanceof Set || value instanceof Map) return [...value] as unknown[];
    return typeof value === 'function' || typeof value === 'bigint' || value instanceof RegExp ? String(value) : value;
  });
  const hasPluginRules = rules.some(({ id }) => id.includes('/'));
  return digest(settings, ...(hasPluginRules ? codeBehind(configuration.modulePaths) : []));
}

/**
 * The content of these modules, and of every file that they name by a relative path, which covers imports and data
 * files. The packages that they import are stood for by the manifests and lock files above them.
 */
function codeBehind(modulePaths: readonly string[]): Buffer[] {
  const paths = new Set([...modulePaths, ...modulePaths.flatMap(lockFilesAbove)]);
  const contents: Buffer[] = [];
  for (const path of paths) {
    const content = readOrEmpty(path);
    contents.push(content);
    for (const [named] of isCode(path) ? content.toString().matchAll(RELATIVE_PATH) : []) {
      const candidates = IMPLIED_ENDINGS.map((ending) => resolve(dirname(path), named + ending));
      const found = candidates.find((candidate) => statOf(candidate)?.isFile());
      if (found !== undefined) paths.add(found);
    }
  }
  return contents;
}

function lockFilesAbove(path: string): string[] {
  const folder = dirname(path);
  if (folder === path) return [];
  const here = LOCK_FILES.map((name) => join(folder, name)).filter((file) => statOf(file)?.isFile());
  return [...here, ...lockFilesAbove(folder)];
}

function readOrEmpty(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch {
    return Buffer.alloc(0);
  }
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Place } from '../config/error.js';
import { isCode } from '../config/module-files.js';
import { isPath, loadModule, resolveFile } from '../config/modules.js';
import { unknownName } from '../config/suggest.js';
import { messageOf } from '../files/errors.js';
import { ancestorsOf, realPathOf } from '../files/paths.js';
import type { Formatter, FormatterContext } from '../report/context.js';
import { README_URL, readRuleDocs, readVersion } from './package.js';
import { notify } from './terminal.js';

export interface Reporter {
  readonly format: Formatter;
  /** Whether it reads `source` and `output`. */
  readonly showsText?: boolean;
  /** Whether people read it, and not programs. */
  readonly isForPeople?: boolean;
}

/** Only a terminal needs the code that wraps. */
const stylish: Formatter = async (results, context) =>
  context?.columns === undefined || results.every(({ messages }) => messages.length === 0)
    ? (await import('../report/stylish-lines.js')).stylishLines(results, context)
    : (await import('../report/stylish.js')).stylish(results, context);

const BUILT_IN_REPORTERS: Readonly<Record<string, () => Promise<Reporter>>> = {
  stylish: () => Promise.resolve({ format: stylish, isForPeople: true }),
  pretty: async () => ({
    format: (await import('../report/pretty/index.js')).pretty,
    showsText: true,
    isForPeople: true,
  }),
  unix: async () => ({ format: (await import('../report/unix.js')).unix }),
  json: async () => ({ format: (await import('../report/json.js')).json, showsText: true }),
  sarif: async () => ({ format: (await import('../report/sarif.js')).sarif }),
  github: async () => ({ format: (await import('../report/github.js')).github }),
  gitlab: async () => ({ format: (await import('../report/gitlab.js')).gitlab, showsText: true }),
  junit: async () => ({ format: (await import('../report/junit.js')).junit }),
};

export async function loadReporter(name: string, cwd: string): Promise<Reporter> {
  const builtIn = Object.hasOwn(BUILT_IN_REPORTERS, name) ? BUILT_IN_REPORTERS[name] : undefined;
  if (builtIn) return builtIn();
  const place = new Place('--format');
  const path = await resolveFile(name, cwd);
  if (path === undefined) {
    const isFile = isPath(name) || isCode(name);
    const names = Object.keys(BUILT_IN_REPORTERS);
    throw place.error(isFile ? `Cannot find the formatter "${name}".` : unknownName('format', name, names));
  }
  const what = `The formatter "${name}"`;
  const exported = await loadModule(path, what, place);
  if (typeof exported !== 'function') throw place.error(`${what} must export a function as its default.`);
  const format: Formatter = async (results, context) => {
    let report: unknown;
    try {
      report = await (exported as Formatter)(results, context);
    } catch (error) {
      throw place.error(`${what} failed: ${messageOf(error)}`, error);
    }
    if (typeof report !== 'string') throw place.error(`${what} must return a string.`);
    return report === '' || report.endsWith('\n') ? report : `${report}\n`;
  };
  return { format, showsText: true };
}

/** What every formatter is told, whatever the run found. */
export function baseContext(cwd: string): FormatterContext {
  return {
    cwd,
    root: realPathOf(ancestorsOf(cwd).find((folder) => existsSync(join(folder, '.git'))) ?? cwd),
    realPath: realPathOf,
    version: readVersion(),
    homepage: README_URL,
    ruleDocs: readRuleDocs,
    warn: (notice) => void notify(notice),
  };
}

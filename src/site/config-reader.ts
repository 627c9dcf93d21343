import { extname } from 'node:path';
import { isTable, type Table } from './data.js';
import type { Disk } from './disk.js';

/** A fault in a site's own configuration, reported once for the run. */
export interface SiteWarning {
  readonly filePath: string;
  readonly message: string;
}

export type DataFormat = 'yaml' | 'toml' | 'json';

/** A parser, which throws on bad input. Its library is loaded only now. */
async function loadParser(format: DataFormat): Promise<(text: string) => unknown> {
  if (format === 'json') return JSON.parse;
  if (format === 'toml') return (await import('smol-toml')).parse;
  return (await import('./yaml.js')).parseYaml;
}

/** Reads the configuration files of sites, and keeps one warning for each that is at fault. */
export class ConfigReader {
  readonly disk: Disk;
  readonly warnings: SiteWarning[] = [];

  constructor(disk: Disk) {
    this.disk = disk;
  }

  /** Undefined, with a warning, when the file cannot be read as a table of settings. */
  async read(filePath: string): Promise<Table | undefined> {
    const extension = extname(filePath);
    const parse = await loadParser(extension === '.toml' ? 'toml' : extension === '.json' ? 'json' : 'yaml');
    try {
      const text = this.disk.read(filePath);
      if (text === undefined) throw new Error('the file is missing or unreadable');
      const settings = text.trim() === '' ? {} : (parse(text) ?? {});
      if (!isTable(settings)) throw new Error('it is not a table of settings');
      return settings;
    } catch (error) {
      this.warn(filePath, causeOf(error as Error));
      return undefined;
    }
  }

  warn(filePath: string, cause: string): void {
    if (this.warnings.some((warning) => warning.filePath === filePath)) return;
    const message = `Cannot read this site configuration (${cause}). The checks that depend on it are skipped.`;
    this.warnings.push({ filePath, message });
  }
}

function causeOf(error: Error & { line?: number }): string {
  const cause = (error.message.split('\n')[0] ?? '').replace(/[:.]$/, '');
  return error.line === undefined ? cause : `${cause}, at line ${error.line}`;
}

import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { LogOutputChannel } from 'vscode';

export interface Installation {
  /** The script of the command. */
  readonly script: string;
  readonly isBundled: boolean;
}

const SCRIPT = 'dist/cli.js';
const HELP_TIMEOUT_MS = 60_000;

export function bundledInstallation(extensionFolder: string): Installation {
  return { script: join(extensionFolder, 'server', SCRIPT), isBundled: true };
}

/** Finds the mdproof that projects have installed. Looking runs it, so this is for trusted workspaces alone. */
export class ProjectInstallations {
  private readonly byScript = new Map<string, Promise<Installation | undefined>>();

  constructor(private readonly log: LogOutputChannel) {}

  /** The one that `npx mdproof` would run in this folder, if it has a language server. */
  async nearest(folder: string): Promise<Installation | undefined> {
    const script = nearestScript(folder);
    if (script === undefined) return undefined;
    const installation = this.byScript.get(script) ?? this.examine(script);
    this.byScript.set(script, installation);
    return installation;
  }

  private async examine(script: string): Promise<Installation | undefined> {
    try {
      const { stdout } = await promisify(execFile)(process.execPath, [script, '--help'], {
        env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
        timeout: HELP_TIMEOUT_MS,
      });
      // The packages of a monorepo may link to one copy, and can then share a server.
      if (stdout.includes('--lsp')) return { script: await realpath(script), isBundled: false };
      this.log.warn(`${script} is too old to have --lsp, so the bundled mdproof is used.`);
    } catch (error) {
      this.log.warn(`${script} does not run, so the bundled mdproof is used. ${String(error)}`);
    }
    return undefined;
  }
}

function nearestScript(folder: string): string | undefined {
  const script = join(folder, 'node_modules/mdproof', SCRIPT);
  if (existsSync(script)) return script;
  return dirname(folder) === folder ? undefined : nearestScript(dirname(folder));
}

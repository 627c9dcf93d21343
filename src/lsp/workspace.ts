import { dirname } from 'node:path';
import type { BuiltInRules } from '../config/catalogue.js';
import { ConfigError } from '../config/error.js';
import type { PageSettings } from '../config/page-settings.js';
import type { PageEnvironment } from '../engine/settings.js';
import type { Publisher } from '../engine/site.js';
import { messageOf } from '../files/errors.js';
import { checkSize } from '../files/read.js';
import { NO_FILE, type Linter } from '../run/linter.js';
import { LiveLinter, type LiveHooks } from '../run/live/live-linter.js';
import type { RunOptions } from '../run/options.js';
import type { Outcome } from '../run/outcome.js';
import { IGNORE_REASONS, whyIgnored } from '../run/select.js';
import type { PageGuide } from '../site/index.js';
import type { Page } from './page.js';

/** How long a plugin may take to load, and to lint a page. */
const PLUGIN_SECONDS = 10;

/** For a status bar. `docs/cli.md` describes it for the authors of clients. */
export interface PageStatus {
  readonly uri: string;
  readonly state: 'checked' | 'ignored' | 'failed';
  readonly engines?: string | undefined;
  readonly publisher?: Pick<Publisher, 'kind' | 'reason'> | undefined;
  readonly reason?: string | undefined;
}

/** A page that is linted. */
export interface Checked {
  readonly state: 'checked';
  readonly page: Page;
  readonly settings: PageSettings;
  readonly outcome: Outcome;
}

export interface Unchecked {
  readonly state: 'ignored' | 'failed';
  readonly page: Page;
  readonly reason: string;
}

type Admission = { readonly settings: PageSettings } | Omit<Unchecked, 'page'>;

/** The pages of one folder, linted as by the command run there. */
export class Workspace {
  readonly live: LiveLinter;
  /** A new linter has read its settings anew. */
  readonly #admissions = new WeakMap<Linter, Map<string, Admission>>();

  constructor(options: RunOptions, builtIn: BuiltInRules, hooks: LiveHooks) {
    this.live = new LiveLinter({ ...options, dropText: true, pluginSeconds: PLUGIN_SECONDS }, builtIn, hooks);
  }

  async check(page: Page): Promise<Checked | Unchecked> {
    const { linter } = this.live;
    const known = this.#admissions.get(linter) ?? new Map<string, Admission>();
    const admission = known.get(page.path) ?? (await this.#admit(page.path));
    this.#admissions.set(linter, known.set(page.path, admission));
    if ('state' in admission) return { ...admission, page };
    if (page.path !== NO_FILE) this.live.notePage(page.path, page.text);
    return { state: 'checked', page, ...admission, outcome: await this.lint(page, page.text) };
  }

  /** Lints a text in the place of a page that has been checked. */
  lint({ path }: Page, text: string, fixes = false): Promise<Outcome> {
    const read = (): { text: string; encoding: 'utf-8' } => {
      checkSize(Buffer.byteLength(text));
      return { text, encoding: 'utf-8' };
    };
    return this.live.linter.lintText(path, read, fixes);
  }

  /** Undefined for a text that is no file. */
  async guideOf({ page: { path, text }, settings: { targets, shortcodes } }: Checked): Promise<PageGuide | undefined> {
    return path === NO_FILE
      ? undefined
      : this.live.linter.sites.guideOf(path, { targets, shortcodes, namedPath: path }, text);
  }

  environmentOf({ path, text }: Page): Promise<PageEnvironment> {
    return this.live.linter.environmentOf(path, text, path);
  }

  /** What the command would say on standard error. */
  notices(): string[] {
    const { linter } = this.live;
    return linter.noticesWith(linter.sites.warnings);
  }

  async #admit(path: string): Promise<Admission> {
    if (path !== NO_FILE) this.live.watchFolder(dirname(path));
    const load = async (linter: Linter): Promise<Admission> => {
      const reason = path === NO_FILE ? undefined : await whyIgnored(linter, path);
      if (reason) return { state: 'ignored', reason: `it is ignored by ${IGNORE_REASONS[reason]}` };
      const settings = await linter.prepare(path);
      await linter.configs.checkRuleNames();
      return { settings };
    };
    try {
      return await this.live.loading((linter) => inTime(load(linter)));
    } catch (error) {
      return { state: 'failed', reason: messageOf(error) };
    }
  }
}

function inTime<Value>(loading: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const late = (): void => reject(new ConfigError('A config or a plugin waits for something that does not happen.'));
    const timer = setTimeout(late, PLUGIN_SECONDS * 1000);
    void loading.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export function statusOf(result: Checked | Unchecked): PageStatus {
  const { uri } = result.page;
  if (result.state !== 'checked') return { uri, state: result.state, reason: result.reason };
  const { coverage, result: findings } = result.outcome;
  if (!coverage) return { uri, state: 'failed', reason: findings.messages[0]?.message };
  return { uri, state: 'checked', engines: coverage.engines, publisher: coverage.publisher };
}

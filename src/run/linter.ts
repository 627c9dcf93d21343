import { join } from 'node:path';
import type { Baselines } from '../baseline/index.js';
import { BaselineLocator } from '../baseline/locate.js';
import type { BuiltInRules } from '../config/catalogue.js';
import type { PageSettings } from '../config/page-settings.js';
import { ConfigResolver } from '../config/resolver.js';
import { lazy } from '../document/memo.js';
import { lintAndFix, type FixOutcome } from '../engine/fix.js';
import { lint } from '../engine/lint.js';
import { fatalMessage, toResult, type Findings, type Message } from '../engine/messages.js';
import type { LintSettings, PageEnvironment } from '../engine/settings.js';
import { encode, EncodingError, type DecodedText } from '../files/decode.js';
import { messageOf } from '../files/errors.js';
import { shownPath } from '../files/paths.js';
import { readBytes, ReadError, toText } from '../files/read.js';
import { WriteError } from '../files/write.js';
import { SiteFinder, standaloneEnvironment, type Readings, type SiteWarning } from '../site/index.js';
import type { RunOptions } from './options.js';
import { coverageOf, type Outcome } from './outcome.js';
import { withoutChange } from './write-fixes.js';

/** The `filePath` of a text that has no file. */
export const NO_FILE = '<text>';

/** What one thread learnt beside its outcomes. */
export interface ThreadSummary {
  readonly siteWarnings: readonly SiteWarning[];
  readonly timings: ReadonlyMap<string, number> | undefined;
  /** Given when the cache is on. */
  readonly readings: Readings | undefined;
}

export type Text = Pick<DecodedText, 'text' | 'encoding'>;

const importCacheTools = lazy(() => Promise.all([import('./cache/trace.js'), import('./cache/digest.js')]));

/** Whatever goes wrong with one page becomes its fatal message, so that the run goes on. */
async function failSafe(filePath: string, lintPage: () => Promise<Outcome>): Promise<Outcome> {
  try {
    return await lintPage();
  } catch (error) {
    const message = error instanceof ReadError ? error.message : `mdproof failed on this file: ${messageOf(error)}`;
    return { result: toResult(filePath, { messages: [fatalMessage(message)], suppressedMessages: [] }) };
  }
}

/**
 * Lints one page at a time, and writes nothing. Each thread of a run has one, which keeps configs, sites and baselines,
 * but no text of a page.
 */
export class Linter {
  readonly options: RunOptions;
  readonly configs: ConfigResolver;
  /** A process that outlives a change to the disk puts a new one here. */
  sites = new SiteFinder();
  readonly #timings: Map<string, number> | undefined;
  readonly #locator: BaselineLocator | undefined;
  #baselines: Baselines | undefined;
  #lastPage: { readonly filePath: string; readonly settings: Promise<PageSettings> } | undefined;

  constructor(options: RunOptions, builtIn: BuiltInRules) {
    const { cwd, baseline = 'apply', timing } = options;
    this.options = options;
    this.configs = new ConfigResolver(options, builtIn);
    this.#timings = timing ? new Map() : undefined;
    this.#locator = baseline === 'off' ? undefined : new BaselineLocator(cwd, baseline);
  }

  /** Loads all that a page's result needs. Rejects with a `ConfigError` for a wrong config or baseline. */
  async prepare(filePath: string): Promise<PageSettings> {
    const { cwd, baseline = 'apply' } = this.options;
    const path = this.baselineOf(filePath);
    if (baseline === 'update' || (baseline !== 'off' && path !== undefined)) {
      this.#baselines ??= new (await import('../baseline/index.js')).Baselines(cwd, baseline);
      if (path !== undefined) this.#baselines.load(path);
    }
    return this.pageSettingsOf(filePath);
  }

  pageSettingsOf(filePath: string): Promise<PageSettings> {
    // Each step for a page asks, and the answer takes a match of every override's globs.
    if (this.#lastPage?.filePath !== filePath) {
      const settings = this.configs.settingsOf(filePath === NO_FILE ? join(this.options.cwd, NO_FILE) : filePath);
      this.#lastPage = { filePath, settings };
    }
    return this.#lastPage.settings;
  }

  baselineOf(filePath: string): string | undefined {
    return filePath === NO_FILE ? undefined : this.#locator?.forPage(filePath);
  }

  /** `namedPath` is the file or folder by which the user reached the page. */
  async environmentOf(filePath: string, text?: string, namedPath?: string): Promise<PageEnvironment> {
    const page = await this.pageSettingsOf(filePath);
    if (filePath === NO_FILE) return standaloneEnvironment(page);
    const { targets, shortcodes } = page;
    const options = { targets, shortcodes, namedPath: this.options.isHook ? undefined : namedPath };
    return this.sites.environmentOf(filePath, options, text);
  }

  lintFile(filePath: string, namedPath?: string): Promise<Outcome> {
    return failSafe(filePath, async () => {
      let bytes: Buffer, original: Text;
      try {
        bytes = readBytes(filePath);
        original = toText(bytes);
      } catch (error) {
        // Test data is often binary or huge on purpose.
        const coverage = coverageOf(await this.#settingsOf(filePath, '', namedPath));
        if (coverage.isChecked) throw error;
        return { result: toResult(filePath, { messages: [], suppressedMessages: [] }), coverage };
      }
      const settings = await this.#settingsOf(filePath, original.text, namedPath);
      // The cache cannot see how a page was named.
      if (!this.options.cache || settings.site.publisher.needsNaming) {
        return this.#outcomeOf(this.#lint(original.text, settings), original, settings);
      }

      const [{ Recorder }, { digest }] = await importCacheTools();
      const recorder = new Recorder(settings);
      const linted = this.#lint(original.text, { ...settings, ...recorder.environment });
      const outcome = await this.#outcomeOf(linted, original, settings);
      // Fixes that were tried and given up can leave a message that a plain run would not give.
      const isPlain = !this.options.fix || (!linted.unfixed && !linted.messages.some(({ fix }) => fix));
      if (!isPlain || outcome.result.fatalErrorCount > 0) return outcome;
      return { ...outcome, basis: { ...recorder.trace, content: digest(bytes), findings: copyOf(linted) } };
    });
  }

  lintText(filePath: string, read: () => Text, fixes = this.options.fix !== undefined): Promise<Outcome> {
    return failSafe(filePath, async () => {
      const original = read();
      const settings = await this.#settingsOf(filePath, original.text, filePath);
      return this.#outcomeOf(this.#lint(original.text, settings, fixes), original, settings);
    });
  }

  /** What the user should know of configs and sites, and no report holds. */
  noticesWith(siteWarnings: readonly SiteWarning[]): string[] {
    const { cwd } = this.options;
    const warnings = [...(this.configs.markdownlint?.warnings ?? []), ...siteWarnings].map(
      ({ filePath, message }) => `${shownPath(cwd, filePath)}: ${message}`,
    );
    return [...this.configs.files.notices(cwd), ...[...new Set(warnings)].sort()];
  }

  summary(): ThreadSummary {
    const readings = this.options.cache ? this.sites.disk.readings() : undefined;
    return { siteWarnings: this.sites.warnings, timings: this.#timings, readings };
  }

  /** Holds the findings on `output`, or else on `source`, against the page's baseline. */
  async judge(
    filePath: string,
    all: Findings,
    texts: { source: string; output?: string | undefined },
  ): Promise<Pick<Outcome, 'result' | 'comparison'>> {
    const { rules, isOutsideGlobs } = await this.prepare(filePath);
    const { config, presets = [], rules: overridden = [], dropText } = this.options;
    // The config speaks for every run. A rule that is off for this run alone may still have its findings.
    const isOneOff = config !== undefined || presets.length + overridden.length > 0 || isOutsideGlobs === true;
    const wasChecked = (ruleId: string): boolean => !isOneOff || rules.some(({ id }) => id === ruleId);
    const page = { filePath, text: texts.output ?? texts.source, wasChecked };
    const { findings = all, comparison } = this.#baselines?.apply(this.baselineOf(filePath), all, page) ?? {};
    return { result: toResult(filePath, copyOf(findings), dropText ? {} : texts), comparison };
  }

  async #settingsOf(filename: string, text: string, namedPath: string | undefined): Promise<LintSettings> {
    const { rules, foreign } = await this.pageSettingsOf(filename);
    const environment = await this.environmentOf(filename, text, namedPath);
    const pluginSeconds = rules.some(({ id }) => id.includes('/')) ? this.options.pluginSeconds : undefined;
    return {
      filename,
      rules,
      readForeignDirectives: foreign?.readDirectives,
      timings: this.#timings,
      seconds: pluginSeconds,
      ...environment,
    };
  }

  readonly #shouldFix = ({ severity }: Message): boolean => severity === 2 || !this.options.fixErrorsOnly;

  #lint(source: string, settings: LintSettings, fixes = this.options.fix !== undefined): FixOutcome {
    return fixes ? lintAndFix(source, settings, this.#shouldFix) : lint(source, settings);
  }

  async #outcomeOf(linted: FixOutcome, { text: source, encoding }: Text, settings: LintSettings): Promise<Outcome> {
    const { filename } = settings;
    const { output, unfixed, messages } = linted;
    const coverage = messages.some(({ fatal }) => fatal) ? undefined : coverageOf(settings);
    const outcome = { coverage, ...(await this.judge(filename, linted, { source, output })) };
    if (output === undefined || !unfixed) return outcome;

    // One fix can mend several problems, and can bring another to light.
    const withFix = unfixed.messages.filter((message) => message.fix && this.#shouldFix(message));
    const fixedCount = Math.max(withFix.length, unfixed.messages.length - messages.length);
    const { result } = await this.judge(filename, unfixed, { source });
    const change = { before: source, after: output, encoding, unfixed: result, fixedCount };
    try {
      // Only legacy text can lack a character that a fix brings. A dry run must fail where the real one would.
      if (encoding === 'windows-1252') encode(output, encoding);
    } catch (error) {
      if (!(error instanceof EncodingError)) throw error;
      return withoutChange(outcome, change, new WriteError(error.message));
    }
    return { ...outcome, change };
  }
}

/** A message that quotes the page is a slice of it, and would keep the whole text in memory. Its copy does not. */
function copyOf({ messages, suppressedMessages }: Findings): Findings {
  const findings = { messages, suppressedMessages };
  return messages.length + suppressedMessages.length > 0
    ? (JSON.parse(JSON.stringify(findings)) as Findings)
    : findings;
}

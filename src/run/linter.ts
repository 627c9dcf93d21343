import { join } from 'node:path';
import type { BuiltInRules } from '../config/catalogue.js';
import type { PageSettings } from '../config/page-settings.js';
import { ConfigResolver } from '../config/resolver.js';
import { lintAndFix, type FixOutcome } from '../engine/fix.js';
import { lint } from '../engine/lint.js';
import { fatalMessage, toResult, type Findings, type LintResult } from '../engine/messages.js';
import type { LintSettings, PageEnvironment } from '../engine/settings.js';
import { encode, EncodingError, type DecodedText, type Encoding } from '../files/decode.js';
import { messageOf } from '../files/errors.js';
import { readBytes, ReadError, toText } from '../files/read.js';
import { WriteError, writeFixed } from '../files/write.js';
import { SiteFinder, standaloneEnvironment, type Readings, type SiteWarning } from '../site/index.js';
import type { Trace } from './cache/trace.js';
import type { RunOptions } from './options.js';

/** The `filePath` of a text that has no file. */
export const NO_FILE = '<text>';

/** A page before and after its fixes, with the counts from before. */
export interface Change extends Pick<LintResult, 'errorCount' | 'warningCount'> {
  readonly before: string;
  readonly after: string;
  readonly encoding: Encoding;
}

export interface Outcome {
  readonly result: LintResult;
  /** Given for a diff. */
  readonly change?: Change;
  /** Whether fixing changed the text. The findings are then those of the new text. */
  readonly isFixed?: boolean;
  /** What the findings depended on. Given when the cache is on and may keep them. */
  readonly basis?: Trace & { readonly content: string };
}

/** What one thread learnt beside its outcomes. */
export interface ThreadSummary {
  readonly siteWarnings: readonly SiteWarning[];
  readonly timings: ReadonlyMap<string, number> | undefined;
  /** Given when the cache is on. */
  readonly readings: Readings | undefined;
}

export type Text = Pick<DecodedText, 'text' | 'encoding'>;

const importCacheTools = () => Promise.all([import('./cache/trace.js'), import('./cache/digest.js')]);
let cacheTools: ReturnType<typeof importCacheTools> | undefined;

/** Whatever goes wrong with one page becomes its fatal message, so that the run goes on. */
async function failSafe(filePath: string, lintPage: () => Promise<Outcome>): Promise<Outcome> {
  try {
    return await lintPage();
  } catch (error) {
    const message = error instanceof ReadError ? error.message : `mdproof failed on this file: ${messageOf(error)}`;
    return { result: toResult(filePath, { messages: [fatalMessage(message)], suppressedMessages: [] }) };
  }
}

/** Lints one page at a time. Each thread of a run has one, which keeps configs and sites but nothing of a page. */
export class Linter {
  readonly options: RunOptions;
  readonly configs: ConfigResolver;
  readonly #sites = new SiteFinder();
  readonly #timings: Map<string, number> | undefined;

  constructor(options: RunOptions, builtIn: BuiltInRules) {
    this.options = options;
    this.configs = new ConfigResolver(options, builtIn);
    this.#timings = options.timing ? new Map() : undefined;
  }

  pageSettingsOf(filePath: string): Promise<PageSettings> {
    return this.configs.settingsOf(filePath === NO_FILE ? join(this.options.cwd, NO_FILE) : filePath);
  }

  async environmentOf(filePath: string, text?: string): Promise<PageEnvironment> {
    const page = await this.pageSettingsOf(filePath);
    return filePath === NO_FILE ? standaloneEnvironment(page) : this.#sites.environmentOf(filePath, page, text);
  }

  lintFile(filePath: string): Promise<Outcome> {
    return failSafe(filePath, async () => {
      const bytes = readBytes(filePath);
      const original = toText(bytes);
      const settings = await this.#settingsOf(filePath, original.text);
      if (!this.options.cache) return this.#lint(original, settings);

      const [{ Recorder }, { digest }] = await (cacheTools ??= importCacheTools());
      const recorder = new Recorder(settings);
      const outcome = this.#lint(original, { ...settings, ...recorder.environment });
      const { fatalErrorCount, fixableErrorCount, fixableWarningCount } = outcome.result;
      // Fixes that were tried and given up can leave a message that a plain run would not give.
      const isPlain = !this.options.fix || (!outcome.isFixed && fixableErrorCount + fixableWarningCount === 0);
      // What is reported on test data depends on how it was named, which the cache cannot see.
      const mayKeep = isPlain && fatalErrorCount === 0 && !settings.site.publisher.isTestData;
      return mayKeep ? { ...outcome, basis: { ...recorder.trace, content: digest(bytes) } } : outcome;
    });
  }

  lintText(filePath: string, read: () => Text): Promise<Outcome> {
    return failSafe(filePath, async () => {
      const original = read();
      return this.#lint(original, await this.#settingsOf(filePath, original.text));
    });
  }

  summary(): ThreadSummary {
    const readings = this.options.cache ? this.#sites.disk.readings() : undefined;
    return { siteWarnings: this.#sites.warnings, timings: this.#timings, readings };
  }

  resultOf(filePath: string, findings: Findings, texts: { source: string; output?: string }): LintResult {
    // A message that quotes the page is a slice of it, and would keep the whole text in memory. Its copy does not.
    const { messages, suppressedMessages } = findings;
    const isClean = messages.length + suppressedMessages.length === 0;
    const copy = isClean ? findings : (JSON.parse(JSON.stringify({ messages, suppressedMessages })) as Findings);
    return toResult(filePath, copy, this.options.dropText ? {} : texts);
  }

  async #settingsOf(filename: string, text: string): Promise<LintSettings> {
    const { rules, foreign } = await this.pageSettingsOf(filename);
    const environment = await this.environmentOf(filename, text);
    return { ...environment, filename, rules, readForeignDirectives: foreign?.readDirectives, timings: this.#timings };
  }

  #lint(original: Text, settings: LintSettings): Outcome {
    const { fix, fixErrorsOnly } = this.options;
    const { filename } = settings;
    const source = original.text;
    const fixed: FixOutcome = fix
      ? lintAndFix(source, settings, ({ severity }) => severity === 2 || !fixErrorsOnly)
      : lint(source, settings);
    const { output } = fixed;
    const result = this.resultOf(filename, fixed, { source, output });
    if (output === undefined) return { result };
    try {
      if (fix === 'write') writeFixed(filename, original, output);
      // Only legacy text can lack a character that a fix brings. A dry run must fail where the real one would.
      else if (original.encoding === 'windows-1252') encode(output, original.encoding);
    } catch (error) {
      if (!(error instanceof WriteError || error instanceof EncodingError)) throw error;
      const unfixed = lint(source, settings);
      const { message } = error instanceof WriteError ? error : new WriteError(error.message);
      unfixed.messages.unshift(fatalMessage(message));
      return { result: this.resultOf(filename, unfixed, { source }) };
    }
    if (fix !== 'diff') return { result, isFixed: true };
    const { errorCount, warningCount } = toResult(filename, lint(source, settings));
    const change = { before: source, after: output, encoding: original.encoding, errorCount, warningCount };
    return { result, isFixed: true, change };
  }
}

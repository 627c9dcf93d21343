import { join } from 'node:path';
import type { BuiltInRules } from '../config/catalogue.js';
import type { PageSettings } from '../config/page-settings.js';
import { ConfigResolver } from '../config/resolver.js';
import { lintAndFix, type FixOutcome } from '../engine/fix.js';
import { lint } from '../engine/lint.js';
import { fatalMessage, toResult, type Findings, type LintResult } from '../engine/messages.js';
import type { LintSettings, PageEnvironment } from '../engine/settings.js';
import type { DecodedText, Encoding } from '../files/decode.js';
import { messageOf } from '../files/errors.js';
import { readBytes, ReadError, toText } from '../files/read.js';
import { WriteError, writeFixed } from '../files/write.js';
import { SiteFinder, standaloneEnvironment } from '../site/index.js';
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
}

export type Text = Pick<DecodedText, 'text' | 'encoding'>;

/** Lints one page at a time. Each thread of a run has one, which keeps configs and sites but nothing of a page. */
export class Linter {
  readonly options: RunOptions;
  readonly configs: ConfigResolver;
  readonly sites = new SiteFinder();
  readonly timings: Map<string, number> | undefined;

  constructor(options: RunOptions, builtIn: BuiltInRules) {
    this.options = options;
    this.configs = new ConfigResolver(options, builtIn);
    this.timings = options.timing ? new Map() : undefined;
  }

  pageSettingsOf(filePath: string): Promise<PageSettings> {
    return this.configs.settingsOf(filePath === NO_FILE ? join(this.options.cwd, NO_FILE) : filePath);
  }

  async environmentOf(filePath: string): Promise<PageEnvironment> {
    const page = await this.pageSettingsOf(filePath);
    return filePath === NO_FILE ? standaloneEnvironment(page) : this.sites.environmentOf(filePath, page);
  }

  lintFile(filePath: string): Promise<Outcome> {
    return this.lintText(filePath, () => toText(readBytes(filePath)));
  }

  /** Whatever goes wrong with one page becomes its fatal message, so that the run goes on. */
  async lintText(filePath: string, read: () => Text): Promise<Outcome> {
    const { rules, foreign } = await this.pageSettingsOf(filePath);
    try {
      const original = read();
      const settings: LintSettings = {
        ...(await this.environmentOf(filePath)),
        filename: filePath,
        rules,
        readForeignDirectives: foreign?.readDirectives,
        timings: this.timings,
      };
      return this.#lint(original, settings);
    } catch (error) {
      const message = error instanceof ReadError ? error.message : `mdproof failed on this file: ${messageOf(error)}`;
      return { result: toResult(filePath, { messages: [fatalMessage(message)], suppressedMessages: [] }) };
    }
  }

  resultOf(filePath: string, findings: Findings, texts: { source: string; output?: string }): LintResult {
    // A message that quotes the page is a slice of it, and would keep the whole text in memory. Its copy does not.
    const { messages, suppressedMessages } = findings;
    const isClean = messages.length + suppressedMessages.length === 0;
    const copy = isClean ? findings : (JSON.parse(JSON.stringify({ messages, suppressedMessages })) as Findings);
    return toResult(filePath, copy, this.options.dropText ? {} : texts);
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
    if (output === undefined || fix === 'compute') return { result };
    if (fix === 'diff') {
      const { errorCount, warningCount } = toResult(filename, lint(source, settings));
      const change = { before: source, after: output, encoding: original.encoding, errorCount, warningCount };
      return { result, change };
    }
    try {
      writeFixed(filename, original, output);
      return { result };
    } catch (error) {
      if (!(error instanceof WriteError)) throw error;
      const unfixed = lint(source, settings);
      unfixed.messages.unshift(fatalMessage(error.message));
      return { result: this.resultOf(filename, unfixed, { source }) };
    }
  }
}

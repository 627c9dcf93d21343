import type { Dialect } from '../document/dialect.js';
import type { Document } from '../document/document.js';
import type { Message, Severity } from './messages.js';
import type { Rule } from './rule.js';
import type { Site } from './site.js';
import type { Target } from './target.js';

/** A rule that is on, with its options checked and merged with its defaults. */
export interface ActiveRule {
  readonly id: string;
  readonly rule: Rule;
  readonly severity: Severity;
  /** In place of `severity`, for a finding about portability alone. */
  readonly portabilitySeverity?: Severity | undefined;
  /** It is about the published page, where style rules and plugins are about the source. */
  readonly judgesRendering?: boolean | undefined;
  readonly options: readonly unknown[];
}

/** Where a page is published. */
export interface PageEnvironment {
  readonly targets: readonly Target[];
  readonly site: Site;
  readonly dialect: Dialect;
  /** A test or a script depends on the file's bytes, so nothing in it is fixed. */
  readonly isReadOnly?: boolean | undefined;
}

/** What another linter's inline comments ask for on one page. */
export interface ForeignDirectives {
  /** The rules to run in place of the configured ones. */
  readonly rules: readonly ActiveRule[];
  readonly suppresses: (message: Message) => boolean;
  /** Faults in the comments themselves. */
  readonly problems?: readonly Message[];
}

/** Everything that decides the findings on one page, apart from its text. */
export interface LintSettings extends PageEnvironment {
  readonly filename: string;
  readonly rules: readonly ActiveRule[];
  readonly readForeignDirectives?: (document: Document, rules: readonly ActiveRule[]) => ForeignDirectives | undefined;
  /** When given, the milliseconds that each rule takes are added here. */
  readonly timings?: Map<string, number>;
  /** A time limit for a page of any length, in place of the usual one for long pages. */
  readonly seconds?: number | undefined;
}

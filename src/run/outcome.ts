import type { Comparison } from '../baseline/index.js';
import type { Findings, LintResult } from '../engine/messages.js';
import type { LintSettings } from '../engine/settings.js';
import type { Publisher } from '../engine/site.js';
import { describeTargets } from '../engine/target.js';
import type { Encoding } from '../files/decode.js';
import type { Trace } from './cache/trace.js';

const MOST_ENGINES_NAMED = 3;

/** All that linting one page gave. It is plain data, which a worker thread can send. */
export interface Outcome {
  /** After a fix, the findings are those of the new text. */
  readonly result: LintResult;
  /** Undefined for a page that could not be linted, or is ignored. */
  readonly coverage?: Coverage | undefined;
  /** Given when fixing changed the text. */
  readonly change?: Change | undefined;
  /** Given when a baseline has entries for the page, or is to get some. */
  readonly comparison?: Comparison | undefined;
  /** Given when the cache is on and may keep the page. */
  readonly basis?: Basis | undefined;
}

/** What a page was checked for. */
export interface Coverage {
  readonly publisher: Pick<Publisher, 'kind' | 'reason'>;
  /** As a sentence names them. */
  readonly engines: string;
  /** False for test data when only rules about rendering are on. */
  readonly isChecked: boolean;
  readonly isTestData: boolean;
}

/** A page before and after its fixes. */
export interface Change {
  readonly before: string;
  readonly after: string;
  readonly encoding: Encoding;
  /** The result for `before`. */
  readonly unfixed: LintResult;
  readonly fixedCount: number;
}

/** The findings, before any baseline, and what they depended on. */
export interface Basis extends Trace {
  /** A digest of the page's bytes. */
  readonly content: string;
  readonly findings: Findings;
}

export function coverageOf({ targets, site: { publisher }, rules }: LintSettings): Coverage {
  return {
    publisher: { kind: publisher.kind, reason: publisher.reason },
    engines: targets.length > MOST_ENGINES_NAMED ? `${targets.length} engines` : describeTargets(targets),
    isTestData: publisher.isTestData === true,
    isChecked: publisher.kind !== 'none' || rules.some(({ judgesRendering }) => !judgesRendering),
  };
}

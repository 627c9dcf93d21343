import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Place } from '../config/error.js';
import { memoised } from '../document/memo.js';
import { withoutByteOrderMark } from '../engine/lint.js';
import { byPosition, type Findings, type SuppressedMessage } from '../engine/messages.js';
import { causeOf } from '../files/errors.js';
import { pathFrom, shownPath } from '../files/paths.js';
import { digestsOf, entriesOf, NO_RULE, type Entry } from './entry.js';
import { parseBaseline, type Pages } from './file.js';
import type { BaselineMode } from './locate.js';
import { matchEntries } from './match.js';

/** What a baseline came to on one page. */
export interface Comparison {
  /** How many findings it lacks. */
  readonly added: number;
  /** How many of its entries no finding needs. */
  readonly gone: number;
  /** What the page is to have from now on. Given for an update and a pruning. */
  readonly entries?: readonly Entry[] | undefined;
}

export interface Page {
  readonly filePath: string;
  /** The text that the findings point into. */
  readonly text: string;
  /** Whether the run can tell that a finding of this rule is gone. */
  readonly wasChecked: (ruleId: string) => boolean;
}

/** Reads each baseline file of a run once, and holds the findings of a page against it. */
export class Baselines {
  readonly #cwd: string;
  readonly #mode: BaselineMode;

  /** Throws a `ConfigError`. */
  readonly load = memoised((path: string): Pages => readBaseline(path, this.#cwd, this.#mode));

  constructor(cwd: string, mode: BaselineMode) {
    this.#cwd = cwd;
    this.#mode = mode;
  }

  /** Moves the old findings aside. Nothing can be said of a page that has a fatal message. */
  apply(path: string | undefined, findings: Findings, page: Page): { findings: Findings; comparison?: Comparison } {
    const { messages } = findings;
    if (messages.some(({ fatal }) => fatal)) return { findings };
    const recorded = (path !== undefined && this.load(path).get(pathFrom(dirname(path), page.filePath))) || [];
    const isUpdate = this.#mode === 'update';
    if (recorded.length === 0 && !(isUpdate && messages.length > 0)) return { findings };

    const found = messages.length > 0 ? entriesOf(messages, page.text) : [];
    const matches = matchEntries(recorded, found);
    const isOld = found.map((entry) => isUpdate || matches.has(entry));
    const old = messages
      .filter((_, at) => isOld[at])
      .map((message): SuppressedMessage => ({ ...message, suppressions: [{ kind: 'baseline', justification: '' }] }));

    const needed = new Set(matches.values());
    const unchecked = recorded.filter(
      (entry) => !needed.has(entry) && entry.rule !== NO_RULE && !page.wasChecked(entry.rule),
    );
    // An entry whose line is as it was stays as it is, so that an update changes as few lines of the file as it can.
    const renewed = (entry: Entry): Entry => {
      const match = matches.get(entry);
      return match?.excerpt === entry.excerpt && digestsOf(match).letters === digestsOf(entry).letters ? match : entry;
    };
    return {
      findings: {
        messages: messages.filter((_, at) => !isOld[at]),
        suppressedMessages: [...findings.suppressedMessages, ...old].sort(byPosition),
      },
      comparison: {
        added: found.length - matches.size,
        gone: recorded.length - needed.size - unchecked.length,
        entries: this.#mode === 'apply' ? undefined : [...(isUpdate ? found.map(renewed) : needed), ...unchecked],
      },
    };
  }
}

/** Throws a `ConfigError`. */
export function readBaseline(path: string, cwd: string, mode: BaselineMode): Pages {
  const place = new Place(shownPath(cwd, path));
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    throw place.error(`This baseline cannot be read: ${causeOf(error)}.`, error);
  }
  return parseBaseline(withoutByteOrderMark(text), place, mode === 'prune');
}

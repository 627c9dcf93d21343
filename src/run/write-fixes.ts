import { setImmediate as nextTurn } from 'node:timers/promises';
import { fatalMessage, toResult } from '../engine/messages.js';
import { WriteError, writeFixed } from '../files/write.js';
import type { Change, Outcome } from './outcome.js';

/** Writes the fixed pages. The event loop gets a turn after each, so a signal's handler finds no write half done. */
export async function writeFixes(outcomes: readonly Outcome[]): Promise<Outcome[]> {
  const written: Outcome[] = [];
  for (const outcome of outcomes) {
    const { change, result } = outcome;
    written.push(change ? write(result.filePath, outcome, change) : outcome);
    if (change) await nextTurn();
  }
  return written;
}

function write(filePath: string, outcome: Outcome, change: Change): Outcome {
  try {
    writeFixed(filePath, { text: change.before, encoding: change.encoding }, change.after);
    return outcome;
  } catch (error) {
    if (!(error instanceof WriteError)) throw error;
    return withoutChange(outcome, change, error);
  }
}

/** The outcome for a page that stays as it was. */
export function withoutChange({ coverage }: Outcome, { unfixed }: Change, { message }: WriteError): Outcome {
  const findings = { ...unfixed, messages: [fatalMessage(message), ...unfixed.messages] };
  return { result: toResult(unfixed.filePath, findings, unfixed), coverage };
}

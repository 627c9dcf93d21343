import { createContext, Script, type Context } from 'node:vm';
import { LIMITS, LimitError } from '../document/limits.js';

let timed: { script: Script; context: Context } | undefined;

/** Stops synchronous work that outlasts the limit. A script's timeout is the one way that Node has to do that. */
export function withinTimeLimit<Result>(work: () => Result, seconds: number = LIMITS.seconds): Result {
  timed ??= { script: new Script('work()'), context: createContext({}) };
  const { script, context } = timed;
  try {
    return script.runInContext(Object.assign(context, { work }), { timeout: seconds * 1000 }) as Result;
  } catch (error) {
    if ((error as { code?: string } | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new LimitError(`Linting this page took more than ${seconds} seconds. Split it into several files.`, 0);
  } finally {
    Object.assign(context, { work: undefined });
  }
}

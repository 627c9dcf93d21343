import type { PageEnvironment } from '../../engine/settings.js';
import { digest } from './digest.js';

/** What linting one page learnt from its surroundings. The same text and the same answers give the same findings. */
export interface Trace {
  /** A JSON list of calls. It stays a string because most runs never look inside. */
  readonly questions: string;
  /** A digest of their answers, and of the page's targets and dialect. */
  readonly answers: string;
}

/** The way to a method from the environment, such as `site`, `links`, `resolveLink`, and its arguments. */
type Question = readonly [path: readonly string[], args: readonly unknown[]];
type Method = (...args: readonly unknown[]) => unknown;

const serialise = (answer: unknown): string => JSON.stringify([answer]);

function digestOf({ targets, dialect, site, isReadOnly }: PageEnvironment, answers: Iterable<string>): string {
  return digest(JSON.stringify([targets, dialect, site.generator, site.publisher, isReadOnly]), [...answers].join());
}

/** Stands in for an environment and notes each call to it. */
export class Recorder {
  readonly environment: PageEnvironment;
  readonly #original: PageEnvironment;
  readonly #answers = new Map<string, string>();

  constructor(environment: PageEnvironment) {
    this.#original = environment;
    this.environment = {
      ...environment,
      site: this.#watch(environment.site, ['site']),
      dialect: this.#watch(environment.dialect, ['dialect']),
    };
  }

  get trace(): Trace {
    const questions = `[${[...this.#answers.keys()].join()}]`;
    return { questions, answers: digestOf(this.#original, this.#answers.values()) };
  }

  #watch<Watched extends object>(watched: Watched, path: readonly string[]): Watched {
    return new Proxy(watched, {
      get: (owner, key) => {
        const value: unknown = Reflect.get(owner, key);
        if (typeof key !== 'string' || Object(value) !== value) return value;
        if (typeof value !== 'function') return this.#watch(value as object, [...path, key]);
        return (...args: unknown[]): unknown => {
          const answer = (value as Method).apply(owner, args);
          const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
          this.#answers.set(JSON.stringify([[...path, key], given] satisfies Question), serialise(answer));
          return answer;
        };
      },
    });
  }
}

/** Asks an environment what an earlier run asked, and tells whether it answers the same. */
export function answersAlike(environment: PageEnvironment, { questions, answers }: Trace): boolean {
  const ask = ([path, args]: Question): string => {
    const owner = path.slice(0, -1).reduce<object>((outer, key) => Reflect.get(outer, key) as object, environment);
    return serialise((Reflect.get(owner, path.at(-1) ?? '') as Method).apply(owner, [...args]));
  };
  try {
    return digestOf(environment, (JSON.parse(questions) as Question[]).map(ask)) === answers;
  } catch {
    // Linting the page again meets the same fault, and reports it.
    return false;
  }
}

import { accessSync, constants, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { ConfigError } from '../config/error.js';
import { causeOf } from '../files/errors.js';
import { statOf } from '../files/paths.js';
import type { FormatterContext } from '../report/context.js';
import type { Arguments } from './arguments.js';
import { colorLevel, columnsOf, write } from './terminal.js';

/** Where a report goes. */
export interface Destination {
  readonly isTerminal: boolean;
  /** The width of a terminal. */
  readonly columns?: number | undefined;
  write(content: string | Uint8Array): Promise<void>;
}

export function lookOf(
  { isTerminal, columns }: Destination,
  args: Arguments,
): Pick<FormatterContext, 'color' | 'columns'> {
  return { color: colorLevel(args, isTerminal), columns };
}

export function streamDestination(stream: NodeJS.WriteStream): Destination {
  return {
    isTerminal: stream.isTTY,
    columns: columnsOf(stream),
    write: (content) =>
      write(stream, content).catch((error: unknown) => {
        throw new ConfigError(`Cannot write the output: ${causeOf(error)}.`);
      }),
  };
}

/** Checks at once that the file can be written, so that a wrong `-o` is found before any fix is. */
export function fileDestination(name: string): Destination {
  const path = resolve(name);
  const failure = (cause: string): ConfigError => new ConfigError(`Cannot write the report to "${name}": ${cause}.`);
  let existing = path;
  while (!statOf(existing) && existing !== dirname(existing)) existing = dirname(existing);
  const isFolder = statOf(existing)?.isDirectory();
  if (existing === path && isFolder) throw failure('it is a folder');
  if (existing !== path && !isFolder) throw failure('a part of its path is not a folder');
  const attempt = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      throw failure(causeOf(error));
    }
  };
  attempt(() => accessSync(existing, constants.W_OK));
  return {
    isTerminal: false,
    write(content) {
      attempt(() => {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, content);
      });
      return Promise.resolve();
    },
  };
}

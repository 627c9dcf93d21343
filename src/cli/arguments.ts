import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { ConfigError } from '../config/error.js';
import { nearestName } from '../config/suggest.js';
import { FLAGS, type FlagName } from './flags.js';

/** Flags of which a command line may have one at most. */
const EXCLUSIVE: readonly (readonly FlagName[])[] = [
  ['fix', 'fix-dry-run'],
  ['fix', 'diff'],
  ['config', 'no-config'],
  ['stdin', 'shard'],
  ['update-baseline', 'prune-baseline', 'no-baseline'],
  ...(['fix-dry-run', 'diff', 'stdin', 'init'] as const).map(
    (name) => ['update-baseline', 'prune-baseline', name] as const,
  ),
  ['init', 'print-config', 'list-rules', 'explain', 'stdin'],
  ['init', 'print-config', 'list-rules', 'explain', 'fix'],
  ...(['init', 'print-config', 'list-rules', 'explain', 'stdin', 'update-baseline', 'prune-baseline'] as const).map(
    (name) => ['lsp', 'watch', name] as const,
  ),
  ...(['fix', 'fix-dry-run', 'diff'] as const).map((name) => ['lsp', name] as const),
];

interface OptionToken {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string | undefined;
  readonly inlineValue?: boolean | undefined;
}

/** A command line, with its flags known to exist and to fit together. */
export class Arguments {
  readonly paths: string[] = [];
  readonly #given: { name: string; value: string }[] = [];

  constructor(argv: readonly string[]) {
    const options = Object.fromEntries(
      Array.from(FLAGS, ([name, { value, short }]) => {
        const type: 'string' | 'boolean' = value === undefined ? 'boolean' : 'string';
        return [name, short === undefined ? { type } : { type, short }];
      }),
    );
    const args = argv.map((arg) => (isFileWithDash(arg) ? `./${arg}` : arg));
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') this.#addPath(token.value);
      else if (token.kind === 'option') this.#add(token, args[token.index] ?? token.rawName);
    }
    for (const names of EXCLUSIVE) {
      const [first, second] = names.filter((name) => this.has(name));
      if (first && second) throw new ConfigError(`--${first} and --${second} cannot be used together.`);
    }
  }

  has(name: FlagName): boolean {
    return this.#given.some((flag) => flag.name === name);
  }

  all(name: FlagName): string[] {
    return this.#given.flatMap((flag) => (flag.name === name ? flag.value : []));
  }

  /** The last value counts, so that a user can add to the flags of an npm script. */
  last(name: FlagName): string | undefined {
    return this.all(name).at(-1);
  }

  lastOf<Name extends FlagName>(...names: Name[]): Name | undefined {
    const found = this.#given.findLast((flag) => names.some((name) => name === flag.name));
    return names.find((name) => name === found?.name);
  }

  #addPath(path: string): void {
    if (path === '-' && !existsSync(path))
      throw new ConfigError('To lint standard input, use --stdin in place of "-".');
    this.paths.push(path);
  }

  #add({ name, rawName, value, inlineValue }: OptionToken, written: string): void {
    const flag = FLAGS.get(name);
    // `-fix` would be read as `-f ix`.
    const lacksDash = !written.startsWith('--') && FLAGS.has(written.slice(1));
    if (!flag || lacksDash) throw unknownOption(written.replace(/=.*/s, ''));
    if (flag.value === undefined && value !== undefined) throw new ConfigError(`${rawName} takes no value.`);
    if (flag.value !== undefined && (!value || (!inlineValue && /^--?[a-z]/.test(value)))) {
      throw new ConfigError(`${rawName} needs a value: ${rawName} ${flag.value}.`);
    }
    this.#given.push({ name, value: value ?? '' });
  }
}

/** pre-commit passes a file called `-notes.md` as it is, with no `--` before it. */
function isFileWithDash(arg: string): boolean {
  const isFlag = FLAGS.has(arg.slice(2)) || /^-.?$/.test(arg);
  return arg.startsWith('-') && !isFlag && existsSync(arg);
}

function unknownOption(written: string): ConfigError {
  const nearest = nearestName(written.replace(/^-+/, ''), [...FLAGS.keys()]);
  const guess = nearest === undefined ? '' : ` Did you mean "--${nearest}"?`;
  return new ConfigError(`Unknown option "${written}".${guess} See mdproof --help.`);
}

export interface Flag {
  /** What the help calls its value. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly help: string;
}

/** Every option of the command, under the headings of its help. */
export const FLAG_GROUPS = {
  Output: {
    format: {
      short: 'f',
      value: 'NAME',
      help: 'stylish (default), pretty, unix, json, sarif, github, gitlab, junit, or a path to a module',
    },
    statistics: { help: 'Count the problems by rule' },
    'output-file': { short: 'o', value: 'FILE', help: 'Write the report to a file' },
    quiet: { help: 'Report errors only' },
    'max-warnings': { value: 'N', help: 'Exit with 1 when there are more than N warnings' },
    color: { help: 'Force colour on' },
    'no-color': { help: 'Force colour off' },
  },
  Fixing: {
    fix: { help: 'Write fixes to the files' },
    'fix-dry-run': { help: 'Report what would remain after the fixes, and write nothing' },
    diff: { help: 'Print the fixes as a unified diff, and write nothing' },
  },
  Baseline: {
    'update-baseline': { help: "Record today's problems in .mdproof-baseline.json, so that only new ones fail" },
    'prune-baseline': { help: 'Drop the entries whose problems are gone' },
    'no-baseline': { help: 'Report the recorded problems too' },
  },
  Configuration: {
    config: { short: 'c', value: 'FILE', help: 'Use this config for every file' },
    'no-config': { help: 'Use no config file' },
    untrusted: { help: "Run none of the project's code: skip configs that are modules, and plugins" },
    target: { value: 'NAME', help: 'The engine that renders the pages (repeatable)' },
    preset: { value: 'NAME', help: 'recommended, portable or markdownlint; replaces "extends" (repeatable)' },
    rule: { value: 'NAME=SEVERITY', help: 'Set a rule to off, warn or error (repeatable)' },
  },
  Input: {
    stdin: { help: 'Lint standard input; with --fix, print the fixed text' },
    'stdin-filename': { value: 'PATH', help: 'The file that standard input stands for' },
    'ignore-pattern': { value: 'GLOB', help: 'Leave these files out (repeatable)' },
    'no-error-on-unmatched-pattern': { help: 'Go on when an argument matches no file' },
    hook: { help: 'The files come from a commit hook: skip ignored ones quietly, and leave test data out' },
  },
  'While you write': {
    watch: { help: 'Keep running, and lint again what a change can affect' },
    lsp: { help: 'Run as a language server on standard input and output' },
    stdio: { help: 'Changes nothing; editors pass it with --lsp' },
    clientProcessId: { value: 'PID', help: 'Changes nothing; editors pass it with --lsp' },
  },
  'Large repositories': {
    cache: { help: 'Skip pages whose result cannot have changed (kept in .mdproofcache)' },
    concurrency: { value: 'N', help: 'The number of threads, or auto (default)' },
    shard: { value: 'I/N', help: 'Lint part I of N' },
  },
  'Set-up and look-up': {
    init: { help: 'Write a .markdownlintrc to start from' },
    'print-config': { value: 'FILE', help: 'Print the configuration that applies to a file' },
    'list-rules': { help: 'List the rules' },
    explain: { value: 'RULE', help: "Print a rule's documentation" },
    help: { short: 'h', help: 'Print this help' },
    version: { short: 'v', help: 'Print the version' },
  },
} as const satisfies Record<string, Record<string, Flag>>;

type Groups = typeof FLAG_GROUPS;
export type FlagName = { [Heading in keyof Groups]: keyof Groups[Heading] }[keyof Groups];

export const FLAGS: ReadonlyMap<string, Flag> = new Map(
  Object.values(FLAG_GROUPS).flatMap((group) => Object.entries<Flag>(group)),
);

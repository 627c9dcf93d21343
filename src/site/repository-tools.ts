import { dirname, join } from 'node:path';
import ignore from 'ignore';
import { lazy, memoised } from '../document/memo.js';
import type { RepositoryTools } from '../engine/site.js';
import { ancestorsOf, pathInside } from '../files/paths.js';
import type { Disk } from './disk.js';

type Quote = ReturnType<RepositoryTools['formatterQuote']>;

const CONFIG_OR_SCRIPT =
  /\.(?:toml|ya?ml|jsonc?|json5|cfg|ini|conf|xml|gradle|kts|sbt|[cm]?[jt]s|py|rb|rs|go|sh|ps1|mk|nix|exs)$|^\.\w[\w-]*$|^(?:\w*[Ff]ile|justfile)$/;
/** Lock files are large and quote no page. The baseline and the cache quote pages, and no tool acts on that. */
const RECORD_FILE = /[-.]lock\b|npm-shrinkwrap|\.mdproof/;
/** So does a linter's report, as JSON, SARIF or JUnit. */
const LINT_REPORT = /^\s*(?:\[\s*\{\s*"filePath"|\{\s*"\$schema": *"[^"]*sarif|(?:<\?xml[^>]*>\s*)?<testsuites\b)/;
const SCRIPT_FOLDERS = ['.', '.config', '.github', '.github/workflows', 'scripts', 'script', 'bin', 'tools', 'hack'];
const GENERATED_PATH = /(?:^|\/)[._]{0,2}(?:(?:auto[-_]?)?generated|autogen)_{0,2}\/|[._-]generated\.\w+$|\.gen\.\w+$/i;
const FORMATTER_CONFIG = /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+|\.oxfmtrc\.jsonc?|oxfmt\.config\.\w+)$/;
const DEPENDENCIES = /"(?:\w*[dD]ependencies|scripts)"\s*:\s*\{(?:"(?:\\.|[^"\\])*"|[^"}])*\}/g;
const NAMES_FORMATTER = /\b(?:prettier|oxfmt)\b/;

/** A pattern may quote a comment with escapes, or with other white space. */
const wordsOf = (text: string): string =>
  ` ${text
    .replace(/\\[snt]|[^\p{L}\p{N}]/gu, ' ')
    .replace(/ +/g, ' ')
    .trim()} `;

/** The scripts and formatters of one repository, which read its pages as source. */
export class ToolsAtRoot {
  readonly #disk: Disk;
  readonly #root: string | undefined;
  readonly #configWords = memoised((root: string): string[] =>
    SCRIPT_FOLDERS.flatMap((name) => this.#filesIn(join(root, name), CONFIG_OR_SCRIPT))
      .filter((path) => !RECORD_FILE.test(path.slice(root.length)))
      .map((path) => this.#disk.readOnce(path) ?? '')
      .flatMap((text) => (LINT_REPORT.test(text) ? [] : wordsOf(text))),
  );
  readonly #generatedFiles = lazy(() => {
    const attributes = this.#root && this.#disk.read(join(this.#root, '.gitattributes'));
    const marked = [...(attributes ?? '').matchAll(/^([^\s#]\S*).*[ \t](-?)linguist-generated(=false)?/gm)];
    const patterns = marked.map(([, pattern = '', unset, off]) => (unset || off ? `!${pattern}` : pattern));
    return patterns.length > 0 ? ignore({ allowRelativePaths: true, ignoreCase: false }).add(patterns) : undefined;
  });

  constructor(disk: Disk, root: string | undefined) {
    this.#disk = disk;
    this.#root = root;
  }

  forPage(path: string): RepositoryTools {
    // Without a repository, the project is taken to end at the page's own folder or at the nearest package.
    const top = lazy(
      () =>
        this.#root ??
        ancestorsOf(dirname(path)).find((folder) => this.#disk.firstFile(folder, ['package.json', 'pyproject.toml'])) ??
        dirname(path),
    );
    return {
      rootConfigQuotes: (text) => {
        const words = wordsOf(text);
        return words.trim() !== '' && this.#configWords(top()).some((config) => config.includes(words));
      },
      formatterQuote: () => this.#quoteIn(ancestorsOf(dirname(path), top())),
    };
  }

  /** Whether its path or `.gitattributes` says that a script writes the file. */
  marksAsGenerated(path: string): boolean {
    const name = this.#root === undefined ? undefined : pathInside(this.#root, path);
    return name !== undefined && (GENERATED_PATH.test(name) || this.#generatedFiles()?.ignores(name) === true);
  }

  #quoteIn(folders: readonly string[]): Quote {
    const read = (folder: string, name: string): string => this.#disk.read(join(folder, name)) ?? '';
    for (const folder of folders) {
      const own = /"prettier"\s*:\s*(\{[^]*|"[@.a-z][^"]*")/.exec(
        read(folder, 'package.json').replace(DEPENDENCIES, ''),
      );
      const [file] = this.#filesIn(folder, FORMATTER_CONFIG);
      const config = own?.[1] ?? (file && (this.#disk.read(file) ?? ''));
      if (config !== undefined) return quoteOf(config);
    }
    const isUsed = folders.some((folder) =>
      ['package.json', '.pre-commit-config.yaml'].some((name) => NAMES_FORMATTER.test(read(folder, name))),
    );
    return isUsed || folders.some((folder) => this.#disk.firstFile(folder, ['.prettierignore'])) ? '"' : undefined;
  }

  #filesIn(folder: string, pattern: RegExp): string[] {
    const entries = [...(this.#disk.list(folder) ?? [])];
    return entries.flatMap(([name, kind]) => (kind === 'file' && pattern.test(name) ? join(folder, name) : []));
  }
}

/** A configuration is never run, so one that takes settings from elsewhere, or sets them by file, gives no answer. */
function quoteOf(config: string): Quote {
  const settings = [...config.matchAll(/\bsingleQuote["']?\s*[:=]\s*(\w+)/g)];
  const [first] = settings;
  const overrides = config.search(/\boverrides\b/);
  if (settings.length > 1 || (first && overrides >= 0 && first.index > overrides)) return 'unknown';
  if (first) return first[1] === 'true' ? "'" : first[1] === 'false' ? '"' : 'unknown';
  return /^\s*["'][^"']+["']\s*$|\brequire\(|^import (?!type)|\bfrom ["']|\.\.\.\w/m.test(config) ? 'unknown' : '"';
}

import { dirname, resolve } from 'node:path';
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type AnyNode, type Identifier, type Literal, type Program } from 'acorn';
import type { Disk } from '../disk.js';
import { lazy, memoised } from '../../document/memo.js';
import { Evaluator, type ModuleContext } from './evaluate.js';
import { memberOf, Scope } from './scope.js';
import { Computed, deferred, defineEntry, isLiteralTable, settingAt, spreadInto, UNKNOWN } from './values.js';

const MAX_STEPS = 1_000_000;
const ENDINGS = [
  '',
  ...['ts', 'js', 'mts', 'mjs', 'cjs', 'cts', 'json'].flatMap((end) => [`.${end}`, `/index.${end}`]),
];

const typeScript = lazy(() => Parser.extend(tsPlugin()));
const withJsx = lazy(() => Parser.extend(tsPlugin({ jsx: true })));

function parse(path: string, code: string): Program {
  const options = { ecmaVersion: 'latest', sourceType: 'module', allowReturnOutsideFunction: true } as const;
  const parser = /\.[cm]?ts$/.test(path) ? typeScript() : /x$/.test(path) ? withJsx() : Parser;
  return parser.parse(code, { ...options, locations: parser !== Parser });
}

/** The files of one configuration. A package is never opened. */
export class Modules {
  readonly #disk: Disk;
  readonly #workingFolder: string;
  readonly #budget = { steps: MAX_STEPS, depth: 0 };
  readonly #imported = memoised((path: string) =>
    deferred(() => {
      try {
        return this.exportsOf(path);
      } catch {
        return UNKNOWN;
      }
    }),
  );

  constructor(disk: Disk, workingFolder: string) {
    this.#disk = disk;
    this.#workingFolder = workingFolder;
  }

  /** What `require` would give. Throws when the file does not parse. */
  exportsOf(path: string): unknown {
    const code = this.#disk.read(path);
    if (code === undefined) throw new Error('the file is missing or unreadable');
    if (path.endsWith('.json')) return JSON.parse(code);
    const load = (specifier: string): unknown => this.#load(specifier, dirname(path));
    return exportsOf(parse(path, code), { path, code, load, workingFolder: this.#workingFolder, budget: this.#budget });
  }

  #load(specifier: string, folder: string): unknown {
    if (!specifier.startsWith('.')) return new Computed({ from: specifier });
    const stem = resolve(folder, specifier);
    if (this.#disk.leavesRepository(folder, stem)) return UNKNOWN;
    // TypeScript names `a.ts` as `a.js`.
    const paths = [...ENDINGS.map((ending) => stem + ending), stem.replace(/js$/, 'ts')];
    const path = paths.find((each) => this.#disk.kind(each) === 'file');
    return path === undefined ? UNKNOWN : this.#imported(path)();
  }
}

/** The default export of an ES module, or all that a CommonJS one exports. */
export function defaultOf(exports: unknown): unknown {
  return isLiteralTable(exports) && Object.hasOwn(exports, 'default') ? exports.default : exports;
}

const nameOf = (node: Identifier | Literal): string => (node.type === 'Identifier' ? node.name : String(node.value));

function exportsOf({ body }: Program, module: ModuleContext): unknown {
  const { evaluate } = new Evaluator(module);
  const scope = new Scope(evaluate);
  const exports = {};
  const load = (source: Literal): unknown => module.load(String(source.value));
  const imported = (source: Literal, name: string): unknown =>
    name === 'default' ? defaultOf(load(source)) : memberOf(load(source), name);
  scope.set('__dirname', () => dirname(module.path));
  scope.set('__filename', () => module.path);
  scope.set('module', () => ({ exports: scope.get('exports') }));
  scope.set('exports', () => ({}));

  const statements = body.flatMap((node): AnyNode[] => {
    if (node.type === 'ImportDeclaration') {
      for (const part of node.specifiers) {
        const name = part.type === 'ImportSpecifier' ? nameOf(part.imported) : 'default';
        const isWhole = part.type === 'ImportNamespaceSpecifier';
        scope.set(part.local.name, () => (isWhole ? load(node.source) : imported(node.source, name)));
      }
    } else if (node.type === 'ExportDefaultDeclaration') {
      defineEntry(exports, 'default', () => evaluate(node.declaration, scope));
    } else if (node.type === 'ExportAllDeclaration') {
      spreadInto(exports, node.exported ? UNKNOWN : load(node.source));
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, source, specifiers } = node;
      for (const name of declaration ? scope.declare(declaration) : [])
        defineEntry(exports, name, () => scope.get(name));
      for (const { local, exported } of specifiers) {
        defineEntry(exports, nameOf(exported), () =>
          source ? imported(source, nameOf(local)) : scope.get(nameOf(local)),
        );
      }
    } else {
      return [node];
    }
    return [];
  });
  scope.follow(statements);
  const all = Reflect.ownKeys(exports).length > 0 ? exports : settingAt(scope.get('module'), 'exports');
  return isLiteralTable(all) && Object.keys(all).length === 0 ? UNKNOWN : all;
}

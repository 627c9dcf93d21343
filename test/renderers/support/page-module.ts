import { compileFunction } from 'node:vm';
import { parse } from 'acorn';
import { transformSync } from 'esbuild';

/**
 * Runs the module that an engine made of a page, and gives its default export. A page may import files that do not
 * exist: what `modules` lacks comes from `standIn`, which gets the name that the page gave it.
 */
export function runPageModule(source: string, { modules, standIn, globals = {} }) {
  const script = transformSync(source, { loader: 'ts', tsconfigRaw: { compilerOptions: KEEP_IMPORTS } }).code;
  const missing = {};
  for (const statement of parse(script, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    if (statement.type !== 'ImportDeclaration') continue;
    const exports = (missing[statement.source.value] ??= { __esModule: true });
    for (const { type, local, imported } of statement.specifiers) {
      if (type !== 'ImportNamespaceSpecifier') exports[imported?.name ?? 'default'] = standIn(local.name);
      else for (const member of membersOf(local.name, script)) exports[member] = standIn(`${local.name}.${member}`);
    }
  }
  const module = { exports: {} };
  const scope = { ...globals, module, require: (id) => modules[id] ?? missing[id] ?? {} };
  compileFunction(transformSync(script, { format: 'cjs' }).code, Object.keys(scope))(...Object.values(scope));
  return module.exports.default;
}

const KEEP_IMPORTS = { verbatimModuleSyntax: true };

const membersOf = (name: string, script: string) =>
  [...script.matchAll(/([\w$]+)\.([\w$]+)/g)].flatMap(([, object, member]) => (object === name ? member : []));

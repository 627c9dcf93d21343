import type { AnyNode, Node } from 'acorn';
import type { JavaScriptName } from './types.js';

/** For each type of node, the parts that run whenever it does. */
const EVALUATED: Readonly<Record<string, readonly string[]>> = {
  ArrayExpression: ['elements'],
  AssignmentExpression: ['left', 'right'],
  BinaryExpression: ['left', 'right'],
  CallExpression: ['callee', 'arguments'],
  ChainExpression: ['expression'],
  ConditionalExpression: ['test'],
  JSXAttribute: ['value'],
  JSXElement: ['openingElement', 'children'],
  JSXExpressionContainer: ['expression'],
  JSXFragment: ['children'],
  JSXOpeningElement: ['attributes'],
  JSXSpreadAttribute: ['argument'],
  LogicalExpression: ['left'],
  MemberExpression: ['object'],
  NewExpression: ['callee', 'arguments'],
  ObjectExpression: ['properties'],
  ParenthesizedExpression: ['expression'],
  Property: ['value'],
  SequenceExpression: ['expressions'],
  SpreadElement: ['argument'],
  TaggedTemplateExpression: ['tag', 'quasi'],
  TemplateLiteral: ['expressions'],
  UnaryExpression: ['argument'],
  UpdateExpression: ['argument'],
};

/** For each type of node, the parts that name a new variable. */
const DECLARING: Readonly<Record<string, readonly string[]>> = {
  ArrayPattern: ['elements'],
  AssignmentPattern: ['left'],
  ClassDeclaration: ['id'],
  ExportNamedDeclaration: ['declaration'],
  FunctionDeclaration: ['id'],
  ImportDeclaration: ['specifiers'],
  ImportDefaultSpecifier: ['local'],
  ImportNamespaceSpecifier: ['local'],
  ImportSpecifier: ['local'],
  ObjectPattern: ['properties'],
  Property: ['value'],
  RestElement: ['argument'],
  VariableDeclaration: ['declarations'],
  VariableDeclarator: ['id'],
};

/** The variables that an expression is sure to read. `offset` is the place in the page of the parsed source. */
export function namesReadBy(expression: Node, offset: number): JavaScriptName[] {
  return identifiersIn(expression, EVALUATED, offset);
}

export function namesDeclaredBy(statement: Node, offset: number): JavaScriptName[] {
  return identifiersIn(statement, DECLARING, offset);
}

function identifiersIn(root: Node, parts: typeof EVALUATED, offset: number): JavaScriptName[] {
  const names: JavaScriptName[] = [];
  const pending = [root as AnyNode];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'Identifier') names.push({ name: node.name, range: [offset + node.start, offset + node.end] });
    if (node.type === 'UnaryExpression' && node.operator === 'typeof') continue;
    for (const key of parts[node.type] ?? []) {
      const children = [Reflect.get(node, key) as AnyNode | (AnyNode | null)[] | null].flat();
      for (const child of children) if (child) pending.push(child);
    }
  }
  return names.sort((a, b) => a.range[0] - b.range[0]);
}

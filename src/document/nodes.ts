import type * as Mdast from 'mdast';
import { itemAt, type Located } from './position.js';

// mdast-util-math declares these two alike, but it is bundled, and so not there for the published declarations.
interface MathShape extends Mdast.Literal {
  type: 'math';
  meta?: string | null | undefined;
  data?: Mdast.Data | undefined;
}

interface InlineMathShape extends Mdast.Literal {
  type: 'inlineMath';
  data?: Mdast.Data | undefined;
}

/** A MkDocs admonition (`!!! tip`), collapsible (`??? tip`) or tab (`=== "Tab"`) with its indented body. */
interface AdmonitionShape extends Mdast.Parent {
  type: 'admonition';
  /** The first line, from the marker on. */
  header: string;
  children: Mdast.BlockContent[];
}

/** What follows `: ` in a definition list. The term is the paragraph before it. */
interface DefinitionDetailsShape extends Mdast.Parent {
  type: 'definitionDetails';
  children: Mdast.BlockContent[];
}

/** A line that opens (`/// note`) or closes (`///`) a MkDocs block. `document.slashBlocks` pairs them. */
interface SlashFenceShape extends Mdast.Literal {
  type: 'slashFence';
}

/** A line that starts with `:::`, where the engine has containers. `document.colonBlocks` pairs them. */
interface ColonFenceShape extends Mdast.Parent {
  type: 'colonFence';
  /** The title. */
  children: Mdast.PhrasingContent[];
}

/** `<<< a.js`, which becomes a code block. `document.includes` has its path. */
interface SnippetShape extends Mdast.Literal {
  type: 'snippet';
}

interface TomlShape extends Mdast.Literal {
  type: 'toml';
}

interface JsonShape extends Mdast.Literal {
  type: 'json';
}

declare module 'mdast' {
  interface PhrasingContentMap {
    inlineMath: InlineMathShape;
  }
  interface BlockContentMap {
    math: MathShape;
    admonition: AdmonitionShape;
    definitionDetails: DefinitionDetailsShape;
    slashFence: SlashFenceShape;
    colonFence: ColonFenceShape;
    snippet: SnippetShape;
  }
  interface RootContentMap {
    math: MathShape;
    inlineMath: InlineMathShape;
    admonition: AdmonitionShape;
    definitionDetails: DefinitionDetailsShape;
    slashFence: SlashFenceShape;
    colonFence: ColonFenceShape;
    snippet: SnippetShape;
    toml: TomlShape;
    json: JsonShape;
  }
}

interface InTree extends Located {
  readonly parent: ParentNode | undefined;
}

type Placed<Shape> = Shape extends { children: (infer Child)[] }
  ? Omit<Shape, 'position' | 'children'> & InTree & { children: Placed<Child>[] }
  : Omit<Shape, 'position'> & InTree;

/** An mdast node that always has a position, and also a `range` and a `parent`. */
export type Node = Placed<Mdast.Nodes>;
export type NodeType = Mdast.Nodes['type'];
export type NodeOf<Type extends NodeType> = Placed<Extract<Mdast.Nodes, { type: Type }>>;
export type ParentNode = Placed<Mdast.Parents>;

// prettier-ignore
export const NODE_TYPES: ReadonlySet<string> = new Set([
  'admonition', 'blockquote', 'break', 'code', 'definition', 'definitionDetails', 'delete', 'emphasis',
  'footnoteDefinition', 'footnoteReference', 'heading', 'html', 'image', 'imageReference', 'inlineCode', 'inlineMath',
  'json', 'link', 'linkReference', 'list', 'listItem', 'math', 'paragraph', 'root', 'slashFence', 'strong', 'table',
  'tableCell', 'tableRow', 'text', 'thematicBreak', 'toml', 'yaml', 'colonFence', 'snippet',
] satisfies NodeType[]);

/** A micromark token, in a tree of tokens. */
export interface Token extends Located {
  readonly type: string;
  readonly parent: Token | undefined;
  readonly children: readonly Token[];
}

/** The nearest node of a type, among a node and those around it. */
export function closest<Type extends NodeType>(node: Node | undefined, ...types: Type[]): NodeOf<Type> | undefined {
  let current = node;
  while (current && !(types as NodeType[]).includes(current.type)) current = current.parent;
  return current as NodeOf<Type> | undefined;
}

/** The innermost token at an offset, of one of the types if any are given. */
export function innermostToken(tokens: readonly Token[], offset: number, types: readonly string[]): Token | undefined {
  let found: Token | undefined;
  for (let token = itemAt(tokens, offset); token; token = itemAt(token.children, offset)) {
    if (types.length === 0 || types.includes(token.type)) found = token;
  }
  return found;
}

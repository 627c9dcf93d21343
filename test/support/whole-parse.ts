import { fromMarkdown } from 'mdast-util-from-markdown';
import { Document } from '../../src/document/document.js';
import { inlineTokensIn } from '../../src/document/inline-tokens.js';
import { extensionsFor } from '../../src/document/parse/parsers.js';
import { TREE_EXTENSIONS } from '../../src/document/parse/tree.js';

const EVERY_SYNTAX = '|- [^ ~ [x] @ $';
const CONTAINERS = ['list', 'listItem', 'blockquote', 'footnoteDefinition', 'admonition', 'definitionDetails'];

/** The page parsed in one go, with every extension on: what parsing by section must equal. */
export function parseWhole(document: Document) {
  return fromMarkdown(document.masked, {
    extensions: extensionsFor(EVERY_SYNTAX, document.dialect),
    mdastExtensions: TREE_EXTENSIONS,
  }).children;
}

/**
 * A node as plain data. Whether a container or an unclosed block owns the white space after it depends on what
 * follows, so ends are compared without that white space.
 */
export function comparable(node, document: Document) {
  const { position, children, range, ...fields } = node;
  void range;
  const start = position.start.offset;
  const source = document.masked.slice(start, position.end.offset);
  const open = CONTAINERS.includes(node.type) || ['code', 'math', 'html'].includes(node.type);
  const end = start + (open ? source.replace(/[\r\n][\s>]*$/, '') : source).length;
  if (open && fields.value !== undefined) fields.value = fields.value.trimEnd();
  delete fields.data;
  // Values hold the source in one tree and the filler in the other.
  const own = document.masks.length > 0 ? { type: node.type } : fields;
  return { ...own, start, end, children: children?.map((child) => comparable(child, document)) };
}

export function bothParses(text: string, dialect?) {
  const document = new Document(text, dialect);
  const sectioned = document.root.children.filter(({ type }) => !['yaml', 'toml', 'json'].includes(type));
  return {
    document,
    sectioned: sectioned.map((node) => comparable(node, document)),
    whole: parseWhole(document).map((node) => comparable(node, document)),
  };
}

const BLOCK_KINDS = {
  paragraph: 'paragraph',
  definition: 'paragraph',
  heading: 'heading',
  table: 'table',
  thematicBreak: 'thematicBreak',
  math: 'math',
  html: 'html',
  code: 'code',
  slashFence: 'slashFence',
  colonFence: 'colonFence',
  snippet: 'snippet',
};

/** For each line with text, the kind of its block and the depth of its containers: by the scan, and by the parser. */
export function bothOutlines(document: Document) {
  const parsed = new Map();
  const visit = (node, depth) => {
    if (node.type in BLOCK_KINDS) {
      const last = document.pointAt(Math.max(node.position.start.offset, node.position.end.offset - 1)).line;
      for (let line = document.pointAt(node.position.start.offset).line; line <= last; line++) {
        parsed.set(line, `${BLOCK_KINDS[node.type]} ${depth}`);
      }
    } else {
      for (const child of node.children) visit(child, depth + Number(node.type !== 'list'));
    }
  };
  for (const node of parseWhole(document)) visit(node, 0);
  const depthOf = (container) => (container ? depthOf(container.parent) + 1 : 0);
  const lines = document.lines.filter((line) => line.block && !line.blank && line.kind !== 'template');
  return {
    scanned: lines.map(
      ({ number, kind, container }) => `${number}: ${kind.replace(/.*Code/, 'code')} ${depthOf(container)}`,
    ),
    parsed: lines.map(({ number }) => `${number}: ${parsed.get(number)}`),
  };
}

/**
 * Two faults of a whole parse that the scan does not copy: micromark cuts indented code in two when its first line also
 * ends a container, and it lets one indent continue two nested footnotes.
 */
export function hitsMicromarkFault({ blocks, lines }: Document) {
  const footnotesAround = (container) =>
    container ? footnotesAround(container.parent) + Number(container.type === 'footnoteDefinition') : 0;
  return (
    blocks.some(({ kind, first }) => kind === 'indentedCode' && first.previous?.container !== first.continued) ||
    lines.some(({ container }) => footnotesAround(container) > 1)
  );
}

/** The two ways differ in which token owns a container's prefix, even inside a code span that spans lines. */
const LAYOUT_TOKEN = /^line|^blockQuote|Indent$|^codeText(?:Padding|Data)/;

/** The inline tokens of a page: from the shortcut for one block, and from whole sections. */
export function bothInlineParses(document: Document) {
  const describe = (tokens) =>
    tokens.flatMap(({ type, range, children }) =>
      LAYOUT_TOKEN.test(type) ? [] : [`${type} ${range}`, ...describe(children)],
    );
  return {
    byBlock: describe([...new Set(document.lines.map((line) => document.inlineTokensOf(line)))].flat()),
    bySection: describe(inlineTokensIn(document.tokens, [0, document.text.length])),
  };
}

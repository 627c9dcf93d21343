/** A word, a quoted string, or a pipeline in parentheses with the fields that follow it. */
export type Operand =
  | { readonly type: 'word'; readonly text: string }
  | { readonly type: 'string'; readonly text: string }
  | { readonly type: 'group'; readonly pipeline: Pipeline; readonly fields: string };

/** `$a := f x | g`: the variables that it sets, and its commands. */
export interface Pipeline {
  readonly variables: readonly string[];
  readonly commands: readonly (readonly Operand[])[];
}

export type TemplateNode =
  | { readonly type: 'text'; readonly text: string }
  | { readonly type: 'action'; readonly pipeline: Pipeline }
  | {
      readonly type: 'if' | 'with' | 'range' | 'define' | 'block';
      readonly pipeline: Pipeline;
      readonly body: TemplateNode[];
      readonly otherwise: TemplateNode[];
    };

export interface GoTemplate {
  readonly nodes: readonly TemplateNode[];
  /** The words of all actions, without strings and comments. */
  readonly words: readonly string[];
}

const TOKEN =
  /\s*(-?\}\}|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|`[^`]*`|'(?:\\.|[^'\\])+'|:=|\)[.\w]*|[(|,=]|[^\s(),|:="'`}]+)/y;
const BLOCK_KEYWORDS = ['if', 'with', 'range', 'define', 'block'] as const;
const MAX_DEPTH = 60;

class NotATemplate extends Error {}

/** Reads as much of Go's template language as it takes to follow what is printed. Undefined for a malformed one. */
export function parseGoTemplate(source: string): GoTemplate | undefined {
  try {
    const pieces = split(source);
    const words = pieces.flatMap((piece) =>
      typeof piece === 'string' ? [] : piece.filter((token) => !isString(token)),
    );
    return { nodes: nest(pieces), words };
  } catch (error) {
    if (error instanceof NotATemplate) return undefined;
    throw error;
  }
}

const isString = (token: string): boolean => token[0] === '"' || token[0] === '`';

/** The texts, trimmed where a `-` asks for it, and the tokens of the actions between them. */
function split(source: string): (string | string[])[] {
  const pieces: (string | string[])[] = [];
  let at = 0;
  let trimsStart = false;
  for (;;) {
    const opener = source.indexOf('{{', at);
    const trimsEnd = opener >= 0 && /^-\s/.test(source.slice(opener + 2, opener + 4));
    const text = source.slice(at, opener < 0 ? undefined : opener);
    const started = trimsStart ? text.trimStart() : text;
    pieces.push(trimsEnd ? started.trimEnd() : started);
    if (opener < 0) return pieces;

    const tokens: string[] = [];
    TOKEN.lastIndex = opener + (trimsEnd ? 3 : 2);
    let token = TOKEN.exec(source)?.[1];
    for (; token !== '}}' && token !== '-}}'; token = TOKEN.exec(source)?.[1]) {
      if (token === undefined) throw new NotATemplate();
      if (!token.startsWith('/*')) tokens.push(token);
    }
    if (tokens.length > 0) pieces.push(tokens);
    at = TOKEN.lastIndex;
    trimsStart = token === '-}}';
  }
}

function nest(pieces: readonly (string | string[])[]): TemplateNode[] {
  const root: TemplateNode[] = [];
  // `else if` opens a block that shares its `end` with the one before.
  const open: { around: TemplateNode[]; otherwise: TemplateNode[] }[] = [];
  let nodes = root;
  const begin = ([keyword, ...rest]: string[]): TemplateNode[] | undefined => {
    const type = BLOCK_KEYWORDS.find((candidate) => candidate === keyword);
    if (!type) return undefined;
    const block = { type, pipeline: readPipeline(rest), body: [], otherwise: [] };
    nodes.push(block);
    nodes = block.body;
    return block.otherwise;
  };
  for (const piece of pieces) {
    const around = nodes;
    if (typeof piece === 'string') {
      if (piece !== '') nodes.push({ type: 'text', text: piece });
    } else if (piece[0] === 'end' || piece[0] === 'else') {
      const block = open.pop();
      if (!block) throw new NotATemplate();
      nodes = piece[0] === 'end' ? block.around : block.otherwise;
      if (piece[0] === 'else') open.push({ around: block.around, otherwise: begin(piece.slice(1)) ?? [] });
    } else {
      const otherwise = begin(piece);
      if (!otherwise) nodes.push({ type: 'action', pipeline: readPipeline(piece) });
      else if (open.push({ around, otherwise }) > MAX_DEPTH) throw new NotATemplate();
    }
  }
  if (open.length > 0) throw new NotATemplate();
  return root;
}

function readPipeline(tokens: readonly string[]): Pipeline {
  const cursor = tokens.values();
  const read = (depth: number): { pipeline: Pipeline; fields: string } => {
    if (depth > MAX_DEPTH) throw new NotATemplate();
    let variables: string[] = [];
    let command: Operand[] = [];
    const commands = [command];
    for (const token of cursor) {
      if (token[0] === ')') return { pipeline: { variables, commands }, fields: token.slice(1) };
      if (token === '|') commands.push((command = []));
      else if (token === '(') command.push({ type: 'group', ...read(depth + 1) });
      else if (token === ':=' || token === '=')
        variables = command.splice(0).flatMap((it) => ('text' in it ? it.text : []));
      else if (isString(token)) command.push({ type: 'string', text: unquote(token) });
      else if (token !== ',') command.push({ type: 'word', text: token });
    }
    return { pipeline: { variables, commands }, fields: '' };
  };
  return read(0).pipeline;
}

function unquote(token: string): string {
  const text = token.slice(1, -1);
  return token[0] === '`' ? text : text.replace(/\\(.)/g, (_, letter: string) => (letter === 'n' ? '\n' : letter));
}

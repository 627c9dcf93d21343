/** A call's body, and what a template has done to it so far. */
export interface Body {
  readonly type: 'body';
  readonly state: 'source' | 'markdown' | 'code' | 'unknown';
  /** What became of the indent of its lines before they were rendered. Undefined after any other edit. */
  readonly indent: 'kept' | 'removed' | undefined;
  /** What the renderer does with the `<p>` of a lone paragraph. Undefined when the HTML was edited afterwards. */
  readonly loneParagraph?: 'kept' | 'dropped' | undefined;
}

/** What an expression may stand for. `text` holds no tags, since Go escapes it; `unknown` may be any HTML. */
export type Value =
  | Body
  | { readonly type: 'call' | 'text' | 'nothing' | 'unknown' }
  | { readonly type: 'string'; readonly text: string }
  | { readonly type: 'dict'; readonly entries: ReadonlyMap<string, Values> };

/** The alternatives, when branches differ. */
export type Values = readonly Value[];

export const UNKNOWN: Values = [{ type: 'unknown' }];
export const TEXT: Values = [{ type: 'text' }];
const NOTHING: Values = [{ type: 'nothing' }];
const LOST_BODY: Body = { type: 'body', state: 'unknown', indent: undefined };

const RENDERS = /^(?:markdownify|transform\.Markdownify)$|\.RenderString$/;
const PASSES_ON = /^(?:safeHTML|safe\.HTML|string|print|emojify|htmlUnescape|chomp|strings\.Chomp)$/;
const EDITS = /^(?:trim|replace|replaceRE|strings\.(?:Trim\w*|Replace\w*))$/;
const TAKES_CODE =
  /^(?:(?:transform|encoding|diagrams|safe)\.)?(?:highlight|htmlEscape|jsonify|unmarshal|remarshal|base64Encode|toMath|goat|urlquery|(?:safe)?(?:JS|CSS))$/i;
const TESTS =
  /^(?:eq|ne|lt|le|gt|ge|not|len|in|isset|countwords|md5|sha1|sha256|hasPrefix|hasSuffix|strings\.(?:Has|Contains)\w*)$/;
const PRINTS_NOTHING = /^(?:errorf|warnf|erroridf|warnidf|break|continue)$|\.(?:Set|Add|SetInMap|Delete)$/;
const GIVES_TEXT =
  /^(?:ref|relref|urls\.\w+|(?:abs|rel)(?:Lang)?URL|lower|upper|title|humanize|urlize|plainify|now|add|sub|mul|div|dateFormat|time\.Format|-?\d.*)$|\.(?:(?:Rel)?Permalink|(?:Link)?Title|Format|Year|Param|BaseURL)$|\.Params\./;

export function union(...alternatives: Values[]): Values {
  return [...new Set(alternatives.flat())];
}

export function holdsBody(values: Values): boolean {
  return bodiesIn(values).length > 0;
}

function bodiesIn(values: Values): Body[] {
  return values.flatMap((value) =>
    value.type === 'body' ? value : value.type === 'dict' ? [...value.entries.values()].flatMap(bodiesIn) : [],
  );
}

/** The field of a value, or the result of its method with no argument. */
export function fieldOf(value: Value, name: string): Values {
  if (name === 'Inner' || name === 'InnerDeindent') {
    if (value.type !== 'dict')
      return [{ type: 'body', state: 'source', indent: name === 'Inner' ? 'kept' : 'removed' }];
  }
  if (value.type === 'dict') return value.entries.get(name) ?? NOTHING;
  if (value.type === 'call' && name === 'Get') return TEXT;
  return value.type === 'body' ? escaped([value]) : UNKNOWN;
}

/** The result of a function or method. A piped value is its last argument. */
export function resultOf(name: string, args: readonly Values[]): Values {
  if (name === 'dict') return [dictOf(args)];
  if (name === 'default' || name === 'or') return union(...args);
  if (name === 'cond') return union(...args.slice(1));
  if (TESTS.test(name)) return TEXT;
  if (args.length === 1 && PASSES_ON.test(name)) return passOn(name, args[0] ?? []);

  const bodies = bodiesIn(args.flat());
  if (bodies.length > 0) return bodies.map((body) => treat(body, name, args));
  if (PRINTS_NOTHING.test(name)) return NOTHING;
  const editsText = (EDITS.test(name) || name === 'printf') && args.flat().every(isPlain);
  return editsText || GIVES_TEXT.test(name) ? TEXT : UNKNOWN;
}

const isPlain = ({ type }: Value): boolean => type === 'text' || type === 'string';

function passOn(name: string, values: Values): Values {
  return name.startsWith('safe') ? values.flatMap((value) => (isPlain(value) ? UNKNOWN : value)) : values;
}

function dictOf(args: readonly Values[]): Value {
  const entries = new Map<string, Values>();
  for (let at = 0; at < args.length; at += 2) {
    const key = args[at]?.[0];
    entries.set(key?.type === 'string' ? key.text : `#${at}`, args[at + 1] ?? UNKNOWN);
  }
  return { type: 'dict', entries };
}

/** The bodies among the values, after they went where they cannot be followed. */
export function escaped(values: Values): Body[] {
  return bodiesIn(values).map((body) => (body.state === 'source' ? LOST_BODY : { ...body, loneParagraph: undefined }));
}

function treat(body: Body, name: string, args: readonly Values[]): Body {
  if (body.state !== 'source') return { ...body, loneParagraph: undefined };
  if (RENDERS.test(name)) return rendered(body, args.length > 1 ? args[0]?.[0] : undefined);
  if (TAKES_CODE.test(name)) return { ...body, state: 'code' };
  const strings = args.flat().flatMap((value) => (value.type === 'string' ? value.text : []));
  if (name === 'printf' && /^\s*(?:```|~~~)/.test(strings[0] ?? '')) return { ...body, state: 'code' };
  if (!EDITS.test(name)) return LOST_BODY;
  const trimsLineEnds = /trim/i.test(name) && strings.length === 1 && /^[\r\n]+$/.test(strings[0] ?? '');
  return trimsLineEnds ? body : { ...body, indent: undefined };
}

function rendered(body: Body, options: Value | undefined): Body {
  if (!options) return { ...body, state: 'markdown', loneParagraph: 'dropped' };
  if (options.type !== 'dict') return { ...body, state: 'markdown' };
  const option = (key: string): string | undefined => {
    const value = options.entries.get(key)?.[0];
    return value && (value.type === 'string' ? value.text : '?');
  };
  if (!/^(?:markdown|md|goldmark)$/.test(option('markup') ?? 'md')) return LOST_BODY;
  const display = option('display') ?? 'inline';
  const loneParagraph = display === 'block' ? 'kept' : display === 'inline' ? 'dropped' : undefined;
  return { ...body, state: 'markdown', loneParagraph };
}

import { VOID_TAG_NAMES, type JsxAttribute } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { variableOf, type MdxPage } from './page.js';
import { replacing, type Problem } from './problem.js';

/** Up to a semicolon that is in no string and no brackets. */
const DECLARATION = /(?:[^;"'(]|"[^"]*"|'[^']*'|\([^)]*\)?|["'])+/g;

/** HTML that JSX accepts and React throws at. */
export function* findReactRefusals({ document, host }: MdxPage): Generator<Problem> {
  if (!host.react) return;
  for (const { name, open, close } of document.mdx.elements) {
    if (name === '' || variableOf(name) !== undefined) continue;
    for (const attribute of open.attributes) {
      if (attribute.name === 'style' && attribute.value !== undefined) yield styleString(attribute, attribute.value);
    }
    if (!close || !VOID_TAG_NAMES.has(name)) continue;
    const content = document.getText([open.range[1], close.range[0]]);
    if (open.inline ? content !== '' : /[^\s>]/.test(content)) {
      const fix = content.trim() === '' ? replacing([open.range[1] - 1, close.range[1]], ' />') : undefined;
      yield { range: open.range, messageId: 'voidContent', data: { name }, fix };
    }
  }
}

function styleString({ range }: JsxAttribute, css: string): Problem {
  const declarations = (css.match(DECLARATION) ?? []).filter((each) => each.trim() !== '');
  const properties = declarations.flatMap((declaration) => toProperty(declaration) ?? []);
  const problem = { range, messageId: 'styleString' } as const;
  if (properties.length < declarations.length || /\n\s*>/.test(css)) return problem;
  const text = properties.length === 0 ? 'style={{}}' : `style={{ ${properties.join(', ')} }}`;
  // An object has no `!important`, no entities, and no second value as a fallback.
  const names = new Set(properties.map((property) => property.split(':')[0]));
  const isClear = !/!\s*important|&#?\w+;/.test(css) && names.size === properties.length;
  return { ...problem, ...fixOrSuggest(isClear, 'replace', replacing(range, text), { text }) };
}

function toProperty(declaration: string): string | undefined {
  const [, name, value] = /^\s*(-{0,2}[a-z][\w-]*)\s*:([^]+)$/i.exec(declaration) ?? [];
  if (name === undefined || value === undefined) return undefined;
  const camelCase = name
    .toLowerCase()
    .replace(/^-ms-/, 'ms-')
    .replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const key = name.startsWith('--') || !/^\w+$/.test(camelCase) ? `'${name}'` : camelCase;
  return `${key}: '${value
    .trim()
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replace(/['\\]/g, '\\$&')}'`;
}

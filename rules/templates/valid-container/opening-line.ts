import {
  nearest,
  opensDirective,
  type ColonBlock,
  type ColonFence,
  type ContainerDialect,
  type Document,
  type Range,
} from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import type { Finding } from './messages.js';

/** Names from other tools, each with what it most likely stands for. */
const SYNONYMS: readonly (readonly string[])[] = [
  ['note', 'info', 'notice', 'information'],
  ['tip', 'hint', 'success'],
  ['warning', 'caution', 'warn', 'attention', 'important'],
  ['danger', 'error'],
];

/** Docusaurus turns a title after a space into a label only on a line that starts like this. */
const PREFIX_OF_SPACED_TITLE = /^(?:> ?)*(?: *|\t*)$/;

const marksOf = ({ line, marks }: ColonFence): string => line.content.slice(0, marks[1] - marks[0]);
const sourceOf = ({ line }: ColonFence): string => line.content.trimEnd();

/** Whether the engine starts a block at this line, with a box or without. What the site may add is taken to work. */
export function opensBlock(fence: ColonFence, dialect: ContainerDialect): boolean {
  const { name, rest, line, marks, nameRange } = fence;
  const mayBeType = dialect.types.includes(name) || dialect.mayHaveOtherTypes;
  if (dialect.family === 'markdown-it') return dialect.types.includes(name) ? /^(?: |$)/.test(rest) : mayBeType;
  if (opensDirective(sourceOf(fence))) return true;
  const takesTitle =
    dialect.titleAfterSpace !== false && PREFIX_OF_SPACED_TITLE.test(line.text.slice(0, marks[0] - line.start));
  const isSpaced = nameRange[0] === marks[1] && rest.startsWith(' ');
  return takesTitle && mayBeType && isSpaced && opensDirective(`:::${name}[${rest.trim()}]`);
}

export function checkOpeningLine(
  block: ColonBlock,
  dialect: ContainerDialect,
  document: Document,
): Finding | undefined {
  const { open } = block;
  const range: Range = [open.marks[0], open.marks[0] + sourceOf(open).length];
  if (document.isMasked([open.marks[0], open.nameRange[1]])) return undefined;
  if (open.rest.endsWith(':::')) return { range, messageId: 'oneLine' };

  const opens = opensBlock(open, dialect);
  const { type, rest, isCertain } = typeMeantBy(open, dialect);
  if (opens && (type === open.name || (dialect.mayHaveOtherTypes && !isCertain))) return undefined;
  const effect =
    opensDirective(sourceOf(open)) && dialect.family === 'directive'
      ? 'its text shows plain'
      : 'readers see its colons';
  if (type === undefined) {
    // A plugin may rewrite the lines that it knows before the parser sees them.
    if (dialect.mayHaveOtherTypes) return undefined;
    return { range, messageId: 'unknownType', data: { name: open.name, effect, types: dialect.types.join(', ') } };
  }
  const title = titleFor(rest, open, dialect);
  const start =
    marksOf(open) + (dialect.family === 'markdown-it' && open.nameRange[0] > open.marks[1] ? ' ' : '') + type;
  if (title === undefined) {
    return {
      range,
      messageId: 'malformed',
      data: { meant: start + (dialect.family === 'directive' ? '[Title]' : ' Title') },
    };
  }
  const meant = start + title;
  // A box that nothing closes would take in the rest of the page.
  const isClear = isCertain && (block.close !== undefined || opens);
  const edit = fixOrSuggest(isClear, 'write', (fixer) => fixer.replaceTextRange(range, meant), { meant });
  return { range, messageId: 'misspelled', data: { meant, effect }, ...edit };
}

interface MeantType {
  readonly type: string | undefined;
  readonly rest: string;
  readonly isCertain: boolean;
}

function typeMeantBy({ name, rest }: ColonFence, { types, mayHaveOtherTypes }: ContainerDialect): MeantType {
  const lower = name.toLowerCase();
  const same = types.includes(name) ? name : types.find((type) => type.toLowerCase() === lower);
  if (same !== undefined) return { type: same, rest, isCertain: true };
  // `::: tip提示`: a script without spaces invites this.
  const glued = types.find((type) => lower.startsWith(type) && /^[^\0-\x7f]/.test(name.slice(type.length)));
  if (glued !== undefined) return { type: glued, rest: ` ${name.slice(glued.length)}${rest}`, isCertain: true };
  if (mayHaveOtherTypes) return { type: undefined, rest, isCertain: false };
  const synonym = SYNONYMS.find((names) => names.includes(lower))?.find((each) => types.includes(each));
  return { type: synonym ?? nearest(name, types), rest, isCertain: false };
}

/** What follows the type, as this engine needs it. Undefined when it has no one reading. */
function titleFor(rest: string, fence: ColonFence, dialect: ContainerDialect): string | undefined {
  const title = rest.replace(/^\s*[:：]?\s*/, '');
  if (title === '') return '';
  if (dialect.family === 'markdown-it') {
    const [, label, attributes = ''] = (rest.startsWith('[') && /^\[(.*)\](\{.*\})?$/.exec(rest)) || [];
    return label === undefined ? ` ${title}` : ` ${label} ${attributes}`.trimEnd();
  }
  const joined = title.replace(/^(\[.*\])\s+(?=\{)/, '$1');
  if (opensDirective(`:::a${joined}`) && /^[[{]/.test(joined)) return joined;
  if (/^[[{]/.test(rest) || !opensDirective(`:::a[${title}]`)) return undefined;
  // Where both forms work, keep the one that the author chose.
  const lead = fence.line.text.slice(0, fence.marks[0] - fence.line.start);
  return dialect.titleAfterSpace && PREFIX_OF_SPACED_TITLE.test(lead) ? ` ${title}` : `[${title}]`;
}

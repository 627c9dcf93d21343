import type { Document, TemplateTag } from '../../../src/rule-api.js';
import { ELSE_IF_SPELLINGS, blockOpenedBy, endsBlock, isBranch, malformationOf } from '../shared/liquid-grammars.js';
import type { Grammar, Malformation } from '../shared/liquid-grammars.js';

export interface TagFault {
  readonly kind:
    Malformation | 'trimmedRawEnd' | 'unclosed' | 'stray' | 'wrongEnd' | 'crossed' | 'strayBranch' | 'wrongElseIf';
  readonly tag: TemplateTag;
  /** The block that is open there, or the one that is never closed. */
  readonly block?: OpenBlock | undefined;
}

interface OpenBlock {
  readonly tag: TemplateTag;
  readonly end: string;
  /** Undefined for a plugin's block, which may take any. */
  readonly branches: readonly string[] | undefined;
}

/** The tags that the engine cannot read, and then those that do not pair up. */
export function findTagFaults(tags: readonly TemplateTag[], document: Document, grammar: Grammar): TagFault[] {
  const malformed = tags.flatMap((tag): TagFault[] => {
    const endsRaw = tag.partner && (tag.name === 'endraw' || tag.name === 'endverbatim');
    if (endsRaw && grammar.badRawEnd?.test(document.getText(tag))) return [{ kind: 'trimmedRawEnd', tag }];
    const kind = malformationOf(tag, document, grammar);
    return kind ? [{ kind, tag }] : [];
  });
  // A statement that cannot be read may be the one that opens or closes a block.
  const knowsBlocks = malformed.every(({ tag }) => tag.kind !== 'statement' || tag.name !== '');
  return knowsBlocks ? [...malformed, ...findBlockFaults(tags, grammar)] : malformed;
}

/** Follows the blocks of a page as the engine's parser does, but goes on after a fault, to report each slip once. */
function findBlockFaults(tags: readonly TemplateTag[], grammar: Grammar): TagFault[] {
  // A tag that the page pairs somewhere is a block everywhere.
  const pluginEnds = new Set(tags.filter((tag) => tag.partner && tag.name.startsWith('end')).map(({ name }) => name));
  const faults: TagFault[] = [];
  const open: OpenBlock[] = [];
  const openCounts = new Counter();
  /** The end tags that are still to come for blocks which were reported as crossed. */
  const late = new Counter();

  function pop(): OpenBlock {
    const block = open.pop() as OpenBlock;
    openCounts.add(block.end, -1);
    return block;
  }

  function close(tag: TemplateTag): void {
    while (open.at(-1)?.end !== tag.name) {
      const block = pop();
      const endsLater = block.tag.partner !== undefined && block.tag.partner.range[0] > tag.range[0];
      if (endsLater) late.add(block.end, 1);
      faults.push(endsLater ? { kind: 'crossed', tag, block } : { kind: 'unclosed', tag: block.tag, block });
    }
    pop();
  }

  function closeNothing(tag: TemplateTag): void {
    const innermost = open.at(-1);
    if (late.has(tag.name)) late.add(tag.name, -1);
    else if (innermost && !innermost.tag.partner) faults.push({ kind: 'wrongEnd', tag, block: pop() });
    else faults.push({ kind: 'stray', tag });
  }

  function divide(tag: TemplateTag): void {
    const block = open.at(-1);
    if (block && (block.branches?.includes(tag.name) ?? true)) return;
    // The fault is then the inner block, which is never closed.
    if (block && !block.tag.partner) return;
    const isMisspelt = ELSE_IF_SPELLINGS.has(tag.name) && block?.branches?.includes(grammar.elseIf);
    faults.push({ kind: isMisspelt ? 'wrongElseIf' : 'strayBranch', tag });
  }

  for (const tag of tags) {
    const inComment = openCounts.has('endcomment') && grammar.blocks.has('comment');
    if (tag.name === '' || (inComment && !grammar.parsesComments && !/^(?:end)?(?:comment|raw)$/.test(tag.name)))
      continue;
    const ignoresStrays = inComment && open.at(-1)?.end === 'endcomment';
    const syntax = blockOpenedBy(tag, grammar);
    const end = syntax?.end ?? `end${tag.name}`;
    if (syntax || (pluginEnds.has(end) && !grammar.blocks.has(tag.name))) {
      open.push({ tag, end, branches: syntax?.branches });
      openCounts.add(end, 1);
    } else if (ignoresStrays && tag.name !== 'endcomment') continue;
    else if (openCounts.has(tag.name)) close(tag);
    else if (tag.name === 'end' || pluginEnds.has(tag.name) || endsBlock(tag, grammar)) closeNothing(tag);
    else if (isBranch(tag, grammar)) divide(tag);
  }
  return [...faults, ...open.map((block) => ({ kind: 'unclosed' as const, tag: block.tag, block }))];
}

class Counter {
  readonly #counts = new Map<string, number>();

  add(name: string, change: number): void {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + change);
  }

  has(name: string): boolean {
    return Boolean(this.#counts.get(name));
  }
}

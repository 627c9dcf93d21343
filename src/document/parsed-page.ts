import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { InlineTokens } from './inline-tokens.js';
import { innermostToken, type Node, type NodeOf, type Token } from './nodes.js';
import { itemAt, itemsIn, type Range } from './position.js';
import { Root, frontMatterSection } from './root.js';
import type { Line } from './scan/line.js';
import { ScannedPage } from './scanned-page.js';
import { SectionParser, type Section } from './section.js';

/** Adds the tokens and nodes of a page. Only the paragraph or section that is asked for is parsed. */
export class ParsedPage extends ScannedPage {
  readonly root: NodeOf<'root'> = new Root(this);
  #parser: SectionParser | undefined;
  #sections: Section[] | undefined;
  #inline: InlineTokens | undefined;

  get sections(): readonly Section[] {
    const { frontMatter: head, root } = this;
    return (this.#sections ??= [
      ...(head ? [frontMatterSection(head, this.positionOf(head.range), root)] : []),
      ...this.#sectionParser().sections,
    ]);
  }

  /** The top-level micromark tokens. Reading them parses the whole page. */
  get tokens(): readonly Token[] {
    return this.sections.flatMap((section) => section.tokens);
  }

  /** The top-level nodes that overlap a range. Only their sections are parsed. */
  nodesIn(range: Range): Node[] {
    return itemsIn(this.sections, range).flatMap((section) => itemsIn(section.nodes, range));
  }

  /** The innermost node that holds the offset. Only its section is parsed. */
  nodeAt(offset: number): Node | undefined {
    let found: Node | undefined;
    let candidates = itemAt(this.sections, offset)?.nodes ?? [];
    for (let node = itemAt(candidates, offset); node; node = itemAt(candidates, offset)) {
      found = node;
      candidates = 'children' in node ? node.children : [];
    }
    return found;
  }

  /** The innermost token that holds the offset, of one of the types if any are given. Only its section is parsed. */
  tokenAt(offset: number, ...types: string[]): Token | undefined {
    return innermostToken(itemAt(this.sections, offset)?.tokens ?? [], offset, types);
  }

  /**
   * The inline tokens and link definitions of the paragraph, heading or table row that a line belongs to. Only that
   * text is parsed, which is much cheaper than its section. Do not rely on a `parent` above these tokens.
   */
  inlineTokensOf(line: Line): readonly Token[] {
    return this.#inlineTokens().of(line);
  }

  /** As `tokenAt`, among the tokens of `inlineTokensOf`. */
  inlineTokenAt(offset: number, ...types: string[]): Token | undefined {
    return innermostToken(this.inlineTokensOf(this.lineAt(offset)), offset, types);
  }

  /** Whether the offset lies in code or math, be it a block or a span. */
  isInCode(offset: number): boolean {
    const line = this.lineAt(offset);
    if (line.isCode || !line.block || line.block.kind === 'html') return line.isCode;
    return this.#inlineTokens().isInSpan(offset, line, line.block);
  }

  /** Whether the page has a link definition with this label. A footnote's label starts with `^`. */
  defines(label: string): boolean {
    const { isDefined } = this.#sectionParser();
    const normalised = normalizeIdentifier(label);
    return (
      (normalised.startsWith('^') && isDefined('footnotes', normalised.slice(1))) || isDefined('links', normalised)
    );
  }

  #sectionParser(): SectionParser {
    const { text, masked, masks, root } = this;
    return (this.#parser ??= new SectionParser(
      { text, masked, masks, root, locator: this.locator },
      this.dialect,
      this.scanned().cuts,
    ));
  }

  #inlineTokens(): InlineTokens {
    return (this.#inline ??= new InlineTokens(this.masked, this.#sectionParser()));
  }
}

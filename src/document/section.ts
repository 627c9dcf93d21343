import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import type { Event } from 'micromark-util-types';
import type { Dialect } from './dialect.js';
import { LIMITS, LimitError, formatCount, tooDeep } from './limits.js';
import type { Node, Token } from './nodes.js';
import { findLabels, parseEvents, parseInlineEvents, type LabelLookup, type Labels } from './parse/events.js';
import type { InlineRun } from './parse/inline.js';
import { toTokens } from './parse/tokens.js';
import { toNodes, type TreeSource } from './parse/tree.js';
import { indexAt, itemAt, type Range } from './position.js';
import type { Line } from './scan/line.js';
import { estimateTokens } from './scan/token-estimate.js';

/** One or a few top-level blocks, which parse on their own as they would in the whole page. */
export interface Section {
  readonly range: Range;
  readonly nodes: readonly Node[];
  readonly tokens: readonly Token[];
}

const LABEL_CANDIDATE = /\[((?:\\[^]|[^[\]\\]){1,1000})\]:/g;
/** A level of Markdown takes up to three levels of tokens. */
const MAX_TOKEN_DEPTH = LIMITS.nesting * 4;
const SMALL_SECTION = 5000;
const MAX_BATCH = 32;

/** Parses the sections of one page, each once and only when asked. */
export class SectionParser {
  readonly #source: TreeSource;
  readonly #dialect: Dialect;
  readonly #labels = new Map<Section, Labels>();
  readonly #verdicts = new Map<string, boolean>();
  #candidates: Map<string, Set<LazySection>> | undefined;
  readonly #lastParsed = new Map<Section, Event[]>();
  readonly #firstLines: readonly Line[];
  #sections: LazySection[] | undefined;
  #streak = 0;
  #tokenCount = 0;

  constructor(source: TreeSource, dialect: Dialect, firstLines: readonly Line[]) {
    this.#source = source;
    this.#dialect = dialect;
    this.#firstLines = firstLines;
  }

  get sections(): readonly LazySection[] {
    return (this.#sections ??= this.#firstLines.map(
      (line, at, all) => new LazySection(line, all[at + 1]?.start ?? this.#source.text.length, this),
    ));
  }

  /**
   * Setting up the mdast compiler costs more than compiling a paragraph. So when the sections above were read one after
   * another, as many below are compiled along with this one.
   */
  buildNodes(section: LazySection): void {
    const index = indexAt(this.sections, section.range[0]);
    this.#streak = this.sections[index - 1]?.builtNodes && this.sections[index - 2]?.builtNodes ? this.#streak + 1 : 0;
    const batch = this.sections
      .slice(index, index + Math.min(2 ** this.#streak, MAX_BATCH))
      .filter((each) => each === section || (!each.builtNodes && each.range[1] - section.range[0] < SMALL_SECTION));
    const events = batch.length === 1 ? this.eventsOf(section) : this.#parseAll(batch).flat();
    const nodes = toNodes(events, [section.range[0], batch.at(-1)?.range[1] ?? 0], this.#source);
    for (const each of batch) each.builtNodes = [];
    for (const node of nodes) itemAt(batch, node.range[0])?.builtNodes?.push(node);
  }

  eventsOf(section: LazySection): Event[] {
    return this.#lastParsed.get(section) ?? this.#parseAll([section])[0] ?? [];
  }

  /** Events are large, so only the latest are kept: the walk reads a section's nodes and then its tokens. */
  #parseAll(sections: readonly LazySection[]): Event[][] {
    const { masked, locator } = this.#source;
    this.#lastParsed.clear();
    return sections.map((section) => {
      const [start, end] = section.range;
      this.#checkSize(section);
      const events = parseEvents(masked.slice(start, end), locator.pointAt(start), this.#dialect, this.isDefined);
      this.#checkLimits(events, start);
      this.#lastParsed.set(section, events);
      return events;
    });
  }

  inlineTokensOf(run: InlineRun): Token[] {
    const events = parseInlineEvents(this.#source.masked, run, this.#dialect, this.isDefined);
    this.#checkLimits(events, run[0]?.[0] ?? 0);
    return this.tokensOf(events);
  }

  tokensOf(events: readonly Event[]): Token[] {
    return toTokens(events, this.#source.locator);
  }

  readonly isDefined: LabelLookup = (kind, label) => {
    const key = `${kind} ${label}`;
    if (!this.#verdicts.has(key)) this.#verdicts.set(key, this.#findsDefinition(kind, label));
    return this.#verdicts.get(key) === true;
  };

  /** A search finds the sections that may define the label, and micromark confirms it. */
  #findsDefinition(kind: keyof Labels, label: string): boolean {
    this.#candidates ??= this.#findCandidates();
    for (const section of this.#candidates.get(candidateKey(kind === 'links' ? label : `^${label}`)) ?? []) {
      if (!this.#labels.has(section)) this.#checkSize(section);
      const labels =
        this.#labels.get(section) ?? findLabels(this.#source.masked.slice(...section.range), this.#dialect);
      this.#labels.set(section, labels);
      if (labels[kind].has(label)) return true;
    }
    return false;
  }

  #findCandidates(): Map<string, Set<LazySection>> {
    const candidates = new Map<string, Set<LazySection>>();
    if (!this.#source.masked.includes(']:')) return candidates;
    for (const { index, 1: label = '' } of this.#source.masked.matchAll(LABEL_CANDIDATE)) {
      const section = itemAt(this.sections, index);
      const key = candidateKey(label);
      if (section) candidates.set(key, (candidates.get(key) ?? new Set()).add(section));
    }
    return candidates;
  }

  #checkSize({ firstLine, range: [start, end] }: LazySection): void {
    if (end - start > SMALL_SECTION && estimateTokens(firstLine, end, this.#source.masked) > LIMITS.sectionTokens) {
      throw new LimitError('This list, table or quote is too large to parse. Split it with a heading.', start);
    }
  }

  #checkLimits(events: readonly Event[], offset: number): void {
    this.#tokenCount += events.length / 2;
    if (this.#tokenCount > LIMITS.pageTokens) {
      throw new LimitError(
        `The page needs more than ${formatCount(LIMITS.pageTokens)} tokens. Split it into several files.`,
        offset,
      );
    }
    let depth = 0;
    for (const [direction, token] of events) {
      depth += direction === 'enter' ? 1 : -1;
      if (depth > MAX_TOKEN_DEPTH) throw tooDeep('Inline markup is', token.start.offset);
    }
  }
}

/** A label that spans lines in a quote holds that quote's marks in the source. */
function candidateKey(label: string): string {
  return normalizeIdentifier(label.replace(/[>\0\uFFFD]/g, ' '));
}

class LazySection implements Section {
  readonly range: Range;
  readonly firstLine: Line;
  readonly #parser: SectionParser;
  builtNodes: Node[] | undefined;
  #tokens: Token[] | undefined;

  constructor(firstLine: Line, end: number, parser: SectionParser) {
    this.range = [firstLine.start, end];
    this.firstLine = firstLine;
    this.#parser = parser;
  }

  get nodes(): readonly Node[] {
    if (!this.builtNodes) this.#parser.buildNodes(this);
    return this.builtNodes ?? [];
  }

  get tokens(): readonly Token[] {
    return (this.#tokens ??= this.#parser.tokensOf(this.#parser.eventsOf(this)));
  }
}

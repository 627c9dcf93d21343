import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import type { Event } from 'micromark-util-types';
import type { Dialect } from './dialect.js';
import { LIMITS, LimitError } from './limits.js';
import type { Node, Token } from './nodes.js';
import { findLabels, parseEvents, parseInlineEvents, type LabelLookup, type Labels } from './parse/events.js';
import type { InlineRun } from './parse/inline.js';
import { toTokens } from './parse/tokens.js';
import { toNodes, type TreeSource } from './parse/tree.js';
import { itemAt, type Range } from './position.js';

/** One or a few top-level blocks, which parse on their own as they would in the whole page. */
export interface Section {
  readonly range: Range;
  readonly nodes: readonly Node[];
  readonly tokens: readonly Token[];
}

const LABEL_CANDIDATE = /\[((?:\\[^]|[^[\]\\]){1,1000})\]:/g;
/** A level of Markdown takes up to three levels of tokens. */
const MAX_TOKEN_DEPTH = LIMITS.nesting * 4;

/** Parses the sections of one page, each once and only when asked. */
export class SectionParser {
  readonly sections: readonly Section[];
  readonly #source: TreeSource;
  readonly #dialect: Dialect;
  readonly #labels = new Map<Section, Labels>();
  #candidates: Map<string, Set<Section>> | undefined;
  #tokenCount = 0;

  constructor(source: TreeSource, dialect: Dialect, starts: readonly number[]) {
    this.#source = source;
    this.#dialect = dialect;
    this.sections = starts.map(
      (start, index) => new LazySection([start, starts[index + 1] ?? source.text.length], this),
    );
  }

  eventsOf([start, end]: Range): Event[] {
    const { masked, locator } = this.#source;
    const events = parseEvents(masked.slice(start, end), locator.pointAt(start), this.#dialect, this.isDefined);
    this.#checkLimits(events, start);
    return events;
  }

  inlineTokensOf(run: InlineRun): Token[] {
    const events = parseInlineEvents(this.#source.masked, run, this.#dialect, this.isDefined);
    this.#checkLimits(events, run[0]?.[0] ?? 0);
    return this.tokensOf(events);
  }

  nodesOf(events: readonly Event[], range: Range): Node[] {
    return toNodes(events, range, this.#source);
  }

  tokensOf(events: readonly Event[]): Token[] {
    return toTokens(events, this.#source.locator);
  }

  /** A search finds the sections that may define the label, and micromark confirms it. */
  readonly isDefined: LabelLookup = (kind, label) => {
    this.#candidates ??= this.#findCandidates();
    for (const section of this.#candidates.get(candidateKey(kind === 'links' ? label : `^${label}`)) ?? []) {
      const labels =
        this.#labels.get(section) ?? findLabels(this.#source.masked.slice(...section.range), this.#dialect);
      this.#labels.set(section, labels);
      if (labels[kind].includes(label)) return true;
    }
    return false;
  };

  #findCandidates(): Map<string, Set<Section>> {
    const candidates = new Map<string, Set<Section>>();
    if (!this.#source.masked.includes(']:')) return candidates;
    for (const { index, 1: label = '' } of this.#source.masked.matchAll(LABEL_CANDIDATE)) {
      const section = itemAt(this.sections, index);
      const key = candidateKey(label);
      if (section) candidates.set(key, (candidates.get(key) ?? new Set()).add(section));
    }
    return candidates;
  }

  #checkLimits(events: readonly Event[], offset: number): void {
    this.#tokenCount += events.length / 2;
    if (this.#tokenCount > LIMITS.tokens) {
      throw new LimitError(`The page needs more than ${LIMITS.tokens} tokens. Split it into several files.`, offset);
    }
    let depth = 0;
    for (const [direction, token] of events) {
      depth += direction === 'enter' ? 1 : -1;
      if (depth > MAX_TOKEN_DEPTH) {
        throw new LimitError(`Inline markup is nested more than ${LIMITS.nesting} levels deep.`, token.start.offset);
      }
    }
  }
}

/** A label that spans lines in a quote holds that quote's marks in the source. */
function candidateKey(label: string): string {
  return normalizeIdentifier(label.replace(/[>\0\uFFFD]/g, ' '));
}

class LazySection implements Section {
  readonly range: Range;
  readonly #parser: SectionParser;
  #events: Event[] | undefined;
  #nodes: Node[] | undefined;
  #tokens: Token[] | undefined;

  constructor(range: Range, parser: SectionParser) {
    this.range = range;
    this.#parser = parser;
  }

  get nodes(): readonly Node[] {
    return (this.#nodes ??= this.#parser.nodesOf(this.#takeEvents(), this.range));
  }

  get tokens(): readonly Token[] {
    return (this.#tokens ??= this.#parser.tokensOf(this.#takeEvents()));
  }

  /** Events are large. They serve the nodes and the tokens, and are let go after the second use. */
  #takeEvents(): Event[] {
    const events = this.#events ?? this.#parser.eventsOf(this.range);
    this.#events = this.#events ? undefined : events;
    return events;
  }
}

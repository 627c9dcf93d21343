import type { BlockKind } from '../../document/scan/line.js';

export interface ListTraits {
  /** How far in a sublist must stand: `under-text` of its item, by `any` amount, or by this many columns a level. */
  readonly nesting: 'under-text' | 'any' | number;
  /** Which lists may touch the paragraph above. `from-one`: bullets, and numbers that start at 1. */
  readonly interruptsText: 'always' | 'from-one' | 'never';
  /** A list shows the number that it starts with. Otherwise every list counts from 1. */
  readonly keepsStart: boolean;
  /** `1)` starts an item, as `1.` does. */
  readonly parenthesis: boolean;
  /** Bullets and numbers that follow each other form one list, of the first kind. */
  readonly joinsKinds: boolean;
  /** Any numbered line in the text of an item starts an item too. */
  readonly numbersInterruptItems: boolean;
}

export interface TableTraits {
  /** The blocks that a table must not touch from below. */
  readonly needsBlankLineAfter: readonly BlockKind[];
  /** What a heading, list, quote or fence does that touches the last row. */
  readonly blockBelow: 'ends-table' | 'becomes-row' | 'breaks-table';
  /** What a line with no pipe does there. */
  readonly textBelow: 'ends-table' | 'becomes-row' | 'breaks-table';
  /** A table may go on the paragraph of a list item without being indented. */
  readonly lazy: boolean;
  /** How many cells the head may have, compared with the delimiter row. */
  readonly headCells: 'same' | 'same-or-fewer' | 'any';
  /** A cell of the delimiter row may be empty. */
  readonly emptyDelimiters: boolean;
  readonly dropsExtraCells: boolean;
  /** A pipe in a code span splits no cell, and a backslash before it shows. */
  readonly codeHidesPipes: boolean;
  /** A paragraph with a pipe on each line is a table, with no need of a delimiter row. */
  readonly headless: boolean;
}

export interface HeadingTraits {
  readonly needsSpace: boolean;
  /** An indent of one to three columns makes it text. */
  readonly needsMargin: boolean;
  /** It may touch the paragraph above. */
  readonly interruptsText: boolean;
  /** What `---` does below a paragraph of several lines. Below one line it makes a heading everywhere. */
  readonly dashesBelowLines: 'heading' | 'rule' | 'text';
  /** The braces that it may end in: `any`, those after a space, or only ` {#id}`. */
  readonly attributes: 'any' | 'spaced' | 'spaced-id';
}

export interface FrontMatterTraits {
  readonly formats: readonly ('yaml' | 'toml' | 'json')[];
  /** What becomes of a page whose front matter does not parse. */
  readonly onError: 'fails-build' | 'ignored' | 'shown';
  readonly duplicateKeys: boolean;
  /** Any line that starts with the fence ends it. */
  readonly closesLoosely?: boolean;
  /** With no closing fence it runs to the end, which suits a page that is all settings. */
  readonly endsWithPage?: boolean;
  /** The keys without which the build fails. */
  readonly required?: readonly string[];
}

/** What some engines have and others show as text. */
export type OptionalSyntax =
  | 'admonition'
  | 'alert'
  | 'colonAttributes'
  | 'container'
  | 'displayMath'
  | 'footnote'
  | 'frontMatter'
  | 'headingId'
  | 'spanAttributes'
  | 'strikethrough'
  | 'task';

/** How a site can add some syntax that its engine lacks. Empty when it cannot. */
export interface Addition {
  /** Matches the names of the extensions and plugins that add it. */
  readonly addedBy?: RegExp;
  /** A sentence that tells the author how. */
  readonly advice?: string;
}

/** Where engines read the same lines as different blocks. */
export interface BlockTraits {
  readonly lists: ListTraits;
  readonly tables: TableTraits;
  readonly headings: HeadingTraits;
  readonly frontMatter: FrontMatterTraits;
  /** A paragraph takes in a fence that touches it, and goes on below that fence. */
  readonly fencesJoinText: boolean;
  readonly lacks: Readonly<Partial<Record<OptionalSyntax, Addition>>>;
  /** Nobody runs it bare, so with no site in sight it is taken to have every addition. */
  readonly isAlwaysExtended: boolean;
  /** An alert stands in no other element, has one of five types, and has nothing after that on its line. */
  readonly strictAlerts: boolean;
}

import type { BlockTraits } from './traits/blocks.js';
import type { CommentTraits } from './traits/comments.js';
import type { HtmlTraits } from './traits/html.js';
import type { InlineTraits } from './traits/inline.js';
import type { SyntaxTraits } from './traits/syntax.js';

/** The list of generators adds its keys here, so that the names are typed and the engine still knows none. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface TargetNames {}

export type TargetName = keyof TargetNames;

export interface Traits extends SyntaxTraits, BlockTraits, InlineTraits, HtmlTraits, CommentTraits {}

/** What an engine does. Rules ask for a trait, never for the name. */
export interface Target extends Traits {
  readonly name: TargetName;
  /** An older name of `needsBlankLineBesideHtml`. */
  readonly commentBreaks: Traits['needsBlankLineBesideHtml'];
  /** Whether `needsBlankLineBesideHtml` has tables. */
  readonly tablesNeedBlankLines: boolean;
}

export function toTarget(name: TargetName, traits: Traits): Target {
  const commentBreaks = traits.needsBlankLineBesideHtml;
  return { name, ...traits, commentBreaks, tablesNeedBlankLines: commentBreaks.includes('table') };
}

/** The engines as a message names them: "GitHub", "GitHub and Hugo", "GitHub, Hugo and Jekyll". */
export function describeTargets(targets: readonly Target[]): string {
  const labels = targets.map((target) => target.label);
  const last = labels.pop() ?? '';
  return labels.length === 0 ? last : `${labels.join(', ')} and ${last}`;
}

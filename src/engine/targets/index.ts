import { COMMENT_TRAITS, type CommentTraits } from './comments.js';
import { HTML_TRAITS, type HtmlTraits } from './html.js';
import { TARGET_NAMES, type TargetName } from './names.js';
import { SYNTAX_TRAITS, type SyntaxTraits } from './syntax.js';

export { TARGET_NAMES, type TargetName };

/** What an engine does. Rules ask for a trait, never for the name. */
export interface Target extends SyntaxTraits, HtmlTraits, CommentTraits {
  readonly name: TargetName;
}

export const TARGETS = Object.fromEntries(
  TARGET_NAMES.map((name) => [name, { name, ...SYNTAX_TRAITS[name], ...HTML_TRAITS[name], ...COMMENT_TRAITS[name] }]),
) as Readonly<Record<TargetName, Target>>;

/** The engines as a message names them: "GitHub", "GitHub and Hugo", "GitHub, Hugo and Jekyll". */
export function describeTargets(targets: readonly Target[]): string {
  const labels = targets.map((target) => target.label);
  const last = labels.pop() ?? '';
  return labels.length === 0 ? last : `${labels.join(', ')} and ${last}`;
}

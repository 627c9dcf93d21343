// Square brackets are also indexes, character classes, citations, options in a synopsis and tags in a changelog.

import { normalizeLabel } from '../../shared/link-tokens.js';
import { isNameInCode, type Reference } from './references.js';

export interface Evidence {
  /** The page defines a label that differs by a slip of the hand, and nothing uses that one. */
  readonly hasUnusedTwin: boolean;
  /** The labels that the page defines. */
  readonly labels: readonly string[];
  /** As it is written. */
  readonly label: string;
}

const CHARACTER_CLASS = /^\^?(?:\w-\w|\\\w|[^\p{L}\s])+$|^\^?(?:\w-\w)+\w*$/u;
const CODE = /^`[^`]+`$/;

/** `[PR #12]` or `[CVE-2024-1]`. A label for its link would hold the number too. */
const TICKET = /^[\w ]{0,20}[#-](\d+)$/;
const FEWEST_TAGGED_LINES = 5;

const leadsText = ({ form, before, after }: Reference): boolean =>
  form === 'full' && before.trim() === '' && after.trim() !== '';

/** Where many lines start with two pairs of brackets, more than the page has definitions, those are its way to tag. */
export function withoutHabitOfTags(references: readonly Reference[], definitions: number): readonly Reference[] {
  const tags = new Set(references.filter((each) => leadsText(each) && each.label !== normalizeLabel(each.text)));
  const isHabit = tags.size >= FEWEST_TAGGED_LINES && tags.size > definitions;
  return isHabit ? references.filter((each) => !tags.has(each)) : references;
}

export function isMeantAsReference(reference: Reference, evidence: Evidence): boolean {
  if (reference.form === 'footnote') return isMeantAsFootnote(reference);
  return reference.form === 'full' ? isMeantAsLink(reference, evidence) : isMeantAsShortcut(reference, evidence);
}

/** As against `[^abc]+` or `/[^a-z]/`. */
function isMeantAsFootnote({ label, before, after }: Reference): boolean {
  if (!/^\^[\p{L}\p{N}][\p{L}\p{N}_.:-]*$/u.test(label) || /^\^(?:\w-\w)+\w?$/.test(label)) return false;
  const isPattern = (/^[*+?{$/\\a-z]/.test(after) && !after.startsWith('**')) || /[/^\\(|]$/.test(before);
  const standsAlone = /(?:^|\s)$/.test(before) && /^\^[a-z]+$/.test(label) && !/[.,;!?] $/.test(before);
  return !isPattern && !standsAlone && !(before.trim() === '' && after.startsWith(':'));
}

function isMeantAsLink({ text, before, after }: Reference, { hasUnusedTwin, labels, label }: Evidence): boolean {
  const isIndex =
    /[a-zA-Z\d_\])>\uFFFC]$/.test(before) && !/(?:^|\s)_+$/.test(before) && !/\s\S+\s|[^\0-\x7F]/.test(text);
  // A path into data, such as ["a key"][0].
  if (/^(["']).*\1$/.test(text) && /^(?:\d+|["'].*)$/.test(label) && labels.length === 0) return false;
  if (isIndex || (after.startsWith('[') && !after.startsWith('[^'))) return false;
  if (!/[\p{L}`]|!\[/u.test(text) && !hasUnusedTwin) return false;
  if (hasUnusedTwin) return true;
  const isCollapsed = label === text;
  if (
    CHARACTER_CLASS.test(text) ||
    (CHARACTER_CLASS.test(label) && !/^\d+$/.test(label)) ||
    (/^[*+?{]/.test(after) && !/[*_]$/.test(before) && !after.startsWith('**'))
  )
    return false;
  // [i][j], and [--force][--all] in a synopsis.
  if (/^[a-z]?$|^[-<]|[|=]|\.\.\./i.test(text) || /^[-<]|[|=,]|\.\.\./.test(label) || /^[a-z] ?[-+] ?\w$/i.test(text))
    return false;
  if (isNameInCode(label)) return false;
  if (isCollapsed || before.endsWith('!') || text.startsWith('![')) return true;

  const isWords = /\S\s+\S|\p{Lo}{2}|^[`*_]/u.test(text);
  const isSlug = /^[a-z\d][a-z\d_./ -]*$/.test(label);
  const isWhereTagsStand = /^\s*$|[.!?:)\]] $/.test(before) && (before.trim() === '' || after.trim() === '');
  const ticket = TICKET.exec(text)?.[1];
  if (isWhereTagsStand && ticket !== undefined && !label.includes(ticket)) return false;
  if (isWhereTagsStand)
    return isWords && (isSlug || (labels.length > 0 && /^[\w-]+$/.test(label) && !/^[A-Z]+$/.test(label)));
  if (/^[A-Z\d\s#]+$/.test(text + label)) return false;
  // Two plain words, as in [row][col] or [INFO][main], need some sign that the page or the sentence holds links.
  const arePlainWords = /^[a-z]+$/i.test(text + label) && text.toLowerCase() !== label.toLowerCase();
  if (arePlainWords && labels.length === 0 && !/\b(?:the|see|our|this|read|in|on|at|from) $/i.test(before))
    return false;
  return isSlug || (labels.length > 0 && /^[\p{L}\p{M}\w .-]+$/u.test(label)) || (isWords && /^[\w-]+$/.test(label));
}

/** Bracketed words are mostly meant to show, so the page must have a definition that was meant, or others like it. */
function isMeantAsShortcut({ text, before, after }: Reference, { hasUnusedTwin, labels }: Evidence): boolean {
  if (/[\w\][)!\uFFFC]$/.test(before) || /^[\]:]|^ ?[([]/.test(after)) return false;
  if (CODE.test(text)) return hasUnusedTwin || (!text.includes('::') && labels.some((label) => CODE.test(label)));
  return hasUnusedTwin && /\p{L}{4}/u.test(text) && !/\d/.test(text);
}

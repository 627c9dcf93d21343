import type { Comment, Document } from '../../../src/rule-api.js';

export const NOTE_LABEL = /^(?:todo|fixme|note|xxx|hack|nb|warning|reminder|tbd)(?:\([^()]*\))?\s*[:-]?\s+/i;
const TASK_LABEL = /^(?:todo|fixme)/i;
const PLAIN_WORD = /^[("'“‘]*\p{L}[\p{L}\p{M}'’-]*[)"'”’.,;:!?…]*$/u;
const WRITTEN_WITHOUT_SPACES = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]{4}/u;

/** Notices that a generator or a licence checker looks for, even behind `NOTE:`. */
const NOTICES: readonly RegExp[] = [
  /\b(?:auto-?)?generated\b|\bdo not (?:edit|modify|change|touch|remove|delete)\b|\bdon't (?:edit|modify)\b|\bautomatically\b/i,
  /\bcopyright\b|\blicen[cs]ed?\b|\bspdx\b|©|\(c\)|\ball rights reserved\b/i,
];

/** No list of markers is complete. These only rule out what would otherwise pass for a sentence. */
const MARKERS: readonly RegExp[] = [
  // Halves of a pair: "BEGIN sponsors", "badges end", "Start of the table".
  /^(?:BEGIN|START|END|STOP)\b|\b(?:BEGIN|START|END|STOP)$|^(?:[Bb]egin|[Ss]tart|[Ee]nd) of\b/,
  /^(?:begin|start|end|stop)\b(?: \S+){0,3}$|^(?:\S+ ){0,4}(?<!the )(?:begin|start|end|stop)s?(?: here)?$/i,
  /\btoc\b|\btable of contents\b|\bdoctoc\b/i,
  /^(?:markdownlint|mdproof|prettier|vale|textlint|eslint|cspell|spell-?checker|spellcheck|lint|alex|remark|rumdl|dprint|mdformat|ltex|languagetool|woke|lychee|pyml|noqa|deno|biome|editorconfig|codespell|typos)\b/i,
  /^(?:include|import|insert|embed|inject|snippet|region|endregion|slide|column|pause|speaker|truncate|excerpt|tabs?|cut|pagebreak|page break|read more|skip|only|if|else|endif|ko)\b(?!.*[.!?]$)(?:\s+\S+){0,2}$/i,
  /^(?:\S+ ){1,3}(?:on|off|disabled?|enabled?|ignore|skip)$/i,
  // Data, options and tool calls: "title: Home", "width=3", "md:version 9", "@block x", "{ a: 1 }".
  /^[\w.-]+(?: [\w.-]+)?\s?[:=]|^[^\p{L}\p{N}"'“‘(]|^\w+[/_.(]\w|[{}]|\w=\S/u,
  // A long key with one value: "Path of the source: docs/a.md".
  /:\s+\S+$/,
  // Markdown or HTML that was commented out, and is meant to come back.
  /^\d+[.)]\s|\]\(|<\/\w+>|\|/,
];

/** Whether a comment is a note for people. Anything that a tool might read is not. */
export function readsAsProse(comment: string): boolean {
  const whole = comment.replace(/^-+|-+$/g, '').trim();
  const text = whole.replace(NOTE_LABEL, '');
  const isLabelled = text !== whole;
  if (!TASK_LABEL.test(whole) && NOTICES.some((notice) => notice.test(text))) return false;
  if (isLabelled) return /\p{L}/u.test(text) && !/[{}]/.test(text) && (/\s/.test(text) || TASK_LABEL.test(whole));
  if (MARKERS.some((marker) => marker.test(text))) return false;
  if (WRITTEN_WITHOUT_SPACES.test(text)) return true;
  const words = text.split(/\s+/);
  const isShouted = text === text.toUpperCase() && text !== text.toLowerCase();
  if (words.length < 2 || isShouted || (words[0]?.includes('-') && words.length < 4)) return false;
  return words.filter((word) => PLAIN_WORD.test(word)).length >= Math.max(2, words.length * 0.6);
}

function closedNames({ comments }: Document): Set<string> {
  const closers = comments.map(({ value }) => /^(?:\/|end(?: of)?\b)(.+)|^(.+)\bend$/i.exec(value.trim()));
  return new Set(closers.flatMap((closer) => (closer?.[1] ?? closer?.[2])?.trim().toLowerCase() ?? []));
}

/** `<!-- Sponsors list -->` is a marker when `<!-- /Sponsors list -->` or `<!-- End Sponsors list -->` follows. */
export function isHalfOfPair(comment: Comment, document: Document): boolean {
  return document.memo(closedNames).has(comment.value.trim().toLowerCase());
}

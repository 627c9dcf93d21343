import { NOTE_LABEL } from '../shared/notes-and-markers.js';

/** "Note that …", "Comment: …", "This is a comment", "An old note". In "release notes" the word is the subject. */
const NAMES_ITSELF =
  /^(?:note (?:that|to|for)|comment(?: \S+){2})|^comment ?[:\d]|\bthis (?:comment|note)\b|^(?:(?:this is|just) )?(?:an?|my|some|another) (?:\S+ ){0,2}(?:comment|note)\b|^(?:\S+ ){1,2}comment[.!]?$/i;

/** "New entries go below this line" tells a script where to write, however well it is phrased. */
const NAMES_ITS_PLACE =
  /\b(?:above|below|after|before|under) (?:this (?:line|comment|marker|point)|here)\b|\b(?:go(?:es)?|insert|inserted|added|starts?|ends?|begins?)\b.{0,200}\b(?:here|below|above)\W*$|\b(?:marker|placeholder|follows)\W*$/i;

const FULL_STOP = /[.!?…。！？؟।][)"'”’」]*$/u;
const WITHOUT_SPACES = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/gu;

/** With no full stop, only English is told from a phrase: by a finite verb or a pronoun, or by an order at its start. */
const CLAUSE =
  /\b(?:is|are|was|were|has|have|had|does|do|did|can|cannot|could|will|would|should|must|may|might|needs?|we|you|please|because)\b|n['’]t\b/i;
const ORDER =
  /^(?:ask|check|ensure|fix|keep|make|remember|remove|rewrite|see|start by|update|use)\b|^(?!(?:about|all|for|from|in|of|on|to)\b)\p{L}+ (?:the|this|these|an?|our|your|it) /iu;

/**
 * Whether a comment that reads as prose is surely meant for people. A mere phrase such as "version list" may be what a
 * tool outside the repository looks for.
 */
export function isSurelyNote(words: string): boolean {
  if (NOTE_LABEL.test(words)) return true;
  if (NAMES_ITS_PLACE.test(words)) return false;
  if (NAMES_ITSELF.test(words)) return true;
  // Two such characters make about one word.
  const unspaced = (words.match(WITHOUT_SPACES) ?? []).length / 2;
  const length = Math.max(unspaced, words.split(/\s+/).length);
  if (FULL_STOP.test(words)) return length >= 3;
  return unspaced >= 6 || (length >= 4 && (CLAUSE.test(words) || ORDER.test(words)));
}

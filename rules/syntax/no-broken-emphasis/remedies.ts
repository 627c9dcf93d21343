import type { FixFunction, ReportDescriptor, Target } from '../../../src/rule-api.js';
import { fixOrSuggest } from '../../shared/fix-or-suggest.js';
import { innerSpaces, tighten } from '../../shared/spaced-emphasis.js';
import type { Passage } from '../shared/passages.js';
import { intoLink, respell, withAsterisks, withPunctuationOutside, withSpacesOutside, withTags } from './edits.js';
import type { Fault } from './faults.js';
import { isSpace, surroundings } from './marks.js';

type SuggestionId =
  'useAsterisks' | 'useTags' | 'movePunctuation' | 'addSpace' | 'moveSpace' | 'useOtherStrength' | 'remove';
type Remedy = Pick<ReportDescriptor<SuggestionId>, 'fix' | 'suggest'>;

export function remedyFor(fault: Fault, passage: Passage, targets: readonly Target[]): Remedy {
  const { cause, at } = fault;
  const other = at.mark.length === 1 ? '**' : '*';
  const suggest = (...all: [SuggestionId, FixFunction | undefined][]): Remedy => ({
    suggest: all.flatMap(([messageId, fix]) => (fix ? { messageId, data: { other }, fix } : [])),
  });
  switch (cause) {
    case 'inWord': {
      const fix = at.mark.startsWith('_') ? withAsterisks(passage, fault, targets) : undefined;
      if (!fix) return suggest(['useTags', withTags(fault)], ['addSpace', withSpacesOutside(fault)]);
      return fixOrSuggest(takesAsterisks(fault, passage), 'useAsterisks', fix);
    }
    case 'punctuation':
    case 'runsOn': {
      const fix = intoLink(passage, fault);
      if (fix) return { fix };
      const moved = withPunctuationOutside(passage, fault);
      return suggest(['movePunctuation', moved], ['addSpace', withSpacesOutside(fault)], ['useTags', withTags(fault)]);
    }
    case 'space':
      return withoutSpaces(fault, passage);
    case 'nested':
      return suggest(['useOtherStrength', respell(fault, other)], ['remove', respell(fault, '')]);
    case 'empty':
      return suggest(['remove', respell(fault, '')]);
    case 'joined':
      return suggest(['remove', (fixer) => fixer.removeRange([at.range[0], at.range[1] + 2])]);
    case 'unpaired':
      return suggest(['remove', (fixer) => fixer.remove(at)]);
  }
}

/**
 * `_id_字段` and `订单_明细_2024` may be names. Emphasis around the pair, or a stray asterisk, may take one of the new
 * marks for its own.
 */
function takesAsterisks(fault: Fault, passage: Passage): boolean {
  const mayPair = fault.rivals.some(
    ({ mark, before, after }) => !(isSpace(before) && isSpace(after)) && mark.length === fault.open.mark.length,
  );
  const { inner } = surroundings(passage, fault);
  const outside = fault.open.before + fault.close.after;
  const mayBeName = /^\w+$/.test(inner) || (/^[\p{L}\d]+$/u.test(outside + inner) && /\w/.test(outside));
  return !mayPair && !mayBeName;
}

function withoutSpaces(fault: Fault, { document }: Passage): Remedy {
  const { open, close, rivals } = fault;
  const [after, before] = innerSpaces(document, fault);
  const words = document.text.slice(after[1], before[0]);
  // The space is a line ending, or its removal would let a backslash escape the mark.
  if (/^\s|[\r\n][\s>]*$|[\s\\]$/.test(words)) return {};
  const touchesMarks = /[*_]/.test(open.before + close.after + words.charAt(0) + words.slice(-1));
  const isClear = !touchesMarks && !rivals.some(({ mark }) => mark === open.mark || mark.length === 3);
  return fixOrSuggest(isClear, 'moveSpace', tighten(document, fault));
}

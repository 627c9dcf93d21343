import type { Document, Range, SuggestionDescriptor } from '../../../src/rule-api.js';
import { escapeTags } from '../../shared/shortcode-escapes.js';
import { CLOSER } from '../shared/calls.js';
import type { Imbalance } from './unpaired-tags.js';

type Suggestion = SuggestionDescriptor<'remove' | 'removeSlash' | 'closeHere' | 'closeBelow' | 'selfClose' | 'escape'>;

export function suggestionsFor({ kind, tag, call }: Imbalance, document: Document): Suggestion[] {
  const [start, end] = tag.range;
  const source = document.getText(tag);
  const closingTag = `{{${tag.form} /${call?.name ?? ''} ${CLOSER[tag.form]}`;
  const replace = (
    messageId: 'remove' | 'removeSlash' | 'closeHere' | 'closeBelow' | 'selfClose',
    range: Range,
    text: string,
  ) => ({ messageId, fix: (fixer) => fixer.replaceTextRange(range, text) }) satisfies Suggestion;
  if (kind !== 'closed' && document.isInCode(start)) return [{ messageId: 'escape', fix: escapeTags([tag]) }];
  switch (kind) {
    case 'stray':
    case 'closed':
      return [replace('remove', withOwnLine(tag.range, document), '')];
    case 'selfClosed': {
      const slash = start + source.lastIndexOf('/');
      return [replace('removeSlash', [slash, end - 3], '')];
    }
    case 'missingSlash':
    case 'otherName':
      return [replace('closeHere', tag.range, closingTag)];
    case 'unclosed': {
      const selfClose = replace('selfClose', [end - 3, end - 3], /\s/.test(source.at(-4) ?? '') ? '/' : ' /');
      const { block } = document.lineAt(start);
      if (block?.kind !== 'paragraph' || block.last.end <= end || document.isMasked([end, end + 1])) return [selfClose];
      const { last } = block;
      const lead = last.start < end ? '' : document.lineEnding + last.prefix;
      return [replace('closeBelow', [last.end, last.end], lead + closingTag), selfClose];
    }
    case 'crossed':
      return [];
  }
}

function withOwnLine(range: Range, document: Document): Range {
  const line = document.lineAt(range[0]);
  const isAlone = line.end - line.start < 500 && line.text.trim() === document.getText(range);
  return isAlone ? [line.start, line.next?.start ?? line.end] : range;
}

import type { FixFunction, SuggestionDescriptor } from '../../src/rule-api.js';

/** The part of a report that offers an edit: a fix when the author's intent is clear, and a suggestion otherwise. */
export function fixOrSuggest<const MessageId extends string>(
  isClear: boolean,
  messageId: MessageId,
  fix: FixFunction | undefined,
  data: Readonly<Record<string, string | number>> = {},
): { fix?: FixFunction; suggest?: SuggestionDescriptor<MessageId>[] } {
  if (!fix) return {};
  return isClear ? { fix } : { suggest: [{ messageId, data, fix }] };
}

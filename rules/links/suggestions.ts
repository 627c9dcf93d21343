import type { Range, SuggestionDescriptor } from '../../src/rule-api.js';

/** Each search reads all names on a page or in a folder. A page with more faults than this has one common cause. */
const MAX_SEARCHES = 100;

interface Advice {
  /** The last sentence of the message. */
  readonly advice: string;
  readonly suggest: SuggestionDescriptor<'replace'>[];
}

/** Gives a function that searches for a replacement of a range, and words the outcome. */
export function createAdviser(): (range: Range, search: () => string | undefined, otherwise: string) => Advice {
  let searches = 0;
  return (range, search, otherwise) => {
    const replacement = searches++ < MAX_SEARCHES ? search() : undefined;
    if (replacement === undefined) return { advice: otherwise, suggest: [] };
    return {
      advice: `Did you mean "${replacement}"?`,
      suggest: [
        { messageId: 'replace', data: { replacement }, fix: (fixer) => fixer.replaceTextRange(range, replacement) },
      ],
    };
  };
}

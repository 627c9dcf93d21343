import { encodePart, type Found, type Range, type SuggestionDescriptor, type Target } from '../../../src/rule-api.js';
import type { Fragment } from '../../shared/address.js';
import type { AnchorCheck } from '../../shared/anchor-check.js';

/** Each search reads all names on a page or in a folder. A page with more faults than this has one common cause. */
const MAX_SEARCHES = 100;

interface Advice {
  /** The last sentence of the message. */
  readonly advice: string;
  readonly suggest: SuggestionDescriptor<'replace'>[];
}

/** Searches for the path or ID that a dead link was meant to have, and words the outcome. */
export class NearMisses {
  #searches = 0;

  advise(range: Range, search: () => string | undefined, otherwise: string): Advice {
    const replacement = this.#searches++ < MAX_SEARCHES ? search() : undefined;
    if (replacement === undefined) return { advice: otherwise, suggest: [] };
    return {
      advice: `Did you mean "${replacement}"?`,
      suggest: [
        { messageId: 'replace', data: { replacement }, fix: (fixer) => fixer.replaceTextRange(range, replacement) },
      ],
    };
  }

  adviseAnchor(anchors: AnchorCheck, page: Found, { id, range }: Fragment, target: Target): Advice {
    const search = (): string | undefined => {
      const nearest = anchors.nearest(page, id, target);
      return nearest && encodePart(nearest);
    };
    return this.advise(range, search, 'Use the ID of one of its headings.');
  }
}

import { PageAnchors, type Found, type RuleContext, type Site, type Target } from '../../src/rule-api.js';

/** The page being linted, as the place that a bare `#fragment` leads to. */
export const THIS_PAGE: Found = { status: 'found', isSamePage: true };

export function hasGitHubIds({ name }: Target, site: Site): boolean {
  return site.links.anchorStyle(name)?.slug === 'github';
}

/** Looks for IDs on the page being linted, in its text at hand, and on other pages through the site. */
export class AnchorCheck {
  readonly #context: Pick<RuleContext, 'document' | 'site'>;
  readonly #standsAlone: boolean;
  readonly #own = new Map<Target, PageAnchors | undefined>();

  /** `standsAlone`: take the page's text for all that it has, even if its publisher may add more. */
  constructor(context: Pick<RuleContext, 'document' | 'site'>, { standsAlone = false } = {}) {
    this.#standsAlone = standsAlone;
    this.#context = context;
  }

  /** True only when the page surely has no such ID, or has one that differs from it by a slip of the hand. */
  lacks({ file, isSamePage, isGuess }: Found, id: string, target: Target): boolean {
    const { links } = this.#context.site;
    const own = isSamePage ? this.#ownAnchors(target) : undefined;
    const other = isSamePage ? undefined : file;
    const has = other === undefined ? own?.has(id) : links.hasAnchor(other, id, target.name);
    if (has) return false;
    const slip = (): string | undefined =>
      other === undefined ? own?.slipOf(id) : links.anchorSlip(other, id, target.name);
    const isAbsent = (has === false && !isGuess) || slip() !== undefined;
    return isAbsent && !links.partMayHaveAnchor(other, id, target.name) && !links.layoutHasId(id, target.name);
  }

  nearest({ file, isSamePage }: Found, id: string, target: Target): string | undefined {
    if (isSamePage) return this.#ownAnchors(target)?.nearest(id);
    return file && this.#context.site.links.nearestAnchor(file, id, target.name);
  }

  #ownAnchors(target: Target): PageAnchors | undefined {
    if (!this.#own.has(target)) {
      const { document, site } = this.#context;
      const usual = site.links.anchorStyle(target.name);
      const style = usual && this.#standsAlone ? { ...usual, isOpen: false } : usual;
      const addsIds = (name: string): boolean | undefined => site.links.templateAddsIds(name, target.name);
      this.#own.set(target, style && new PageAnchors(document.text, () => document, style, addsIds));
    }
    return this.#own.get(target);
  }
}

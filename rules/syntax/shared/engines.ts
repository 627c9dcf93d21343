import { describeTargets, type Target } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';

/** Whether a fault of this kind shows on every engine that is in common use, or on some of them. */
export type Spread = 'all-engines' | 'some-engines';

/** The targets that have a fault. Where the page's engine is not known, only a fault of all engines counts. */
export function targetsWhere(
  { targets }: Page,
  hasFault: (target: Target) => boolean,
  spread: Spread = 'some-engines',
): Target[] {
  return targets.filter((target) => (spread === 'all-engines' || !target.isStandIn) && hasFault(target));
}

/** The same, as a message names them. Empty when there are none. */
export function enginesWhere(page: Page, hasFault: (target: Target) => boolean, spread?: Spread): string {
  return describeTargets(targetsWhere(page, hasFault, spread));
}

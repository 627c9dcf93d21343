import { describeTargets, type Target } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';

/** The targets that have a fault which other engines lack. None when the engine of the page is not known. */
export function targetsWhere({ targets }: Page, hasFault: (target: Target) => boolean): Target[] {
  return targets.filter(hasFault);
}

/** The same, as a message names them. Empty when there are none. */
export function enginesWhere(page: Page, hasFault: (target: Target) => boolean): string {
  return describeTargets(targetsWhere(page, hasFault));
}

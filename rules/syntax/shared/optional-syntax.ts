import type { OptionalSyntax, Site, Target } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { targetsWhere } from './engines.js';

/** The targets that are known to lack some syntax, with all that the page's site adds to them. */
export function targetsLacking(page: Page, syntax: OptionalSyntax): Target[] {
  return targetsWhere(page, (target) => {
    const addition = target.lacks[syntax];
    if (!addition?.addedBy) return addition !== undefined;
    return isAdded(addition.addedBy, target, page.site) === false;
  });
}

/** Undefined when that cannot be known. With no site in sight an engine is bare, unless nobody uses it so. */
function isAdded(addedBy: RegExp, target: Target, site: Site): boolean | undefined {
  if (site.generator !== target.name) return target.isAlwaysExtended ? undefined : false;
  const plugins = site.plugins();
  const extensions = site.markdownExtensions() ?? (target.isAlwaysExtended ? undefined : []);
  const adds = (name: string): boolean => addedBy.test(name);
  return plugins && extensions && (extensions.some(adds) || plugins.some(adds));
}

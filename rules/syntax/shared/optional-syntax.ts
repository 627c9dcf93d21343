import type { OptionalSyntax, Site, Target } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { targetsWhere } from './engines.js';

/** The targets that are known to lack some syntax, with all that the page's site adds to them. */
export function targetsLacking(page: Page, syntax: OptionalSyntax): Target[] {
  return targetsWhere(page, (target) => {
    const addition = target.lacks[syntax];
    if (!addition?.addedBy) return addition !== undefined;
    const { addedBy } = addition;
    return additionsTo(target, page.site)?.some((name) => addedBy.test(name)) === false;
  });
}

/** Undefined when they cannot be known. With no site in sight an engine is bare, unless nobody uses it so. */
function additionsTo(target: Target, site: Site): readonly string[] | undefined {
  if (site.generator !== target.name) return target.isAlwaysExtended ? undefined : [];
  const plugins = site.plugins();
  const extensions = site.markdownExtensions() ?? (target.isAlwaysExtended ? undefined : []);
  return plugins && extensions && [...plugins, ...extensions];
}

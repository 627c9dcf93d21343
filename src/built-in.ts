// The one place that joins the engine to the built-in rules. It is apart from `index.ts` so that the command does not
// load the rest of the library at each start.

import { BUILT_IN_RULES, RULE_GROUPS } from '../rules/index.js';
import type { BuiltInRules } from './config/catalogue.js';

export { RULE_GROUPS };

export const BUILT_IN: BuiltInRules = {
  core: BUILT_IN_RULES,
  loadStyle: async () => (await import('../rules/style/index.js')).STYLE_RULES,
};

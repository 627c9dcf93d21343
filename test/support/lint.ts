import { BUILT_IN_RULES } from '../../rules/index.js';
import { withDefaults } from '../../src/config/rule-options.js';
import { lintAndFix } from '../../src/engine/fix.js';
import { lint } from '../../src/engine/lint.js';
import { standaloneEnvironment } from '../../src/site/index.js';

/** What the shortcodes of the renderer suite's Hugo site print. */
export const TEST_SHORTCODES = { card: 'block', badge: 'inline', note: 'markdown', raw: 'raw' } as const;

const RECOMMENDED = Object.keys(BUILT_IN_RULES).filter((id) => BUILT_IN_RULES[id].meta?.docs?.recommended);

/** Settings for the engine alone, with no configuration and no site on disk. `rules` defaults to `recommended`. */
export function settingsFor({
  target = 'github',
  rules = RECOMMENDED,
  options = [],
  shortcodes = TEST_SHORTCODES,
} = {}) {
  return {
    ...standaloneEnvironment({ targets: [target].flat(), shortcodes }),
    filename: '<text>',
    rules: rules.map((id) => ({
      id,
      rule: BUILT_IN_RULES[id],
      severity: 2,
      judgesRendering: true,
      options: withDefaults(BUILT_IN_RULES[id], options),
    })),
  };
}

export const messagesOf = (text: string, how?) => lint(text, settingsFor(how)).messages;

export const fixed = (text: string, how?) => lintAndFix(text, settingsFor(how)).output ?? text;

/** Settings that run a test's own rules, given by their IDs. */
export const settingsWith = (rules, target = 'github') => ({
  ...settingsFor({ target, rules: [] }),
  rules: Object.entries(rules).map(([id, rule]) => ({ id, rule, severity: 2, options: [] })),
});

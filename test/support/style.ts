import { STYLE_RULES } from '../../rules/style/index.js';
import { withDefaults } from '../../src/config/rule-options.js';
import { lintAndFix } from '../../src/engine/fix.js';
import { lint } from '../../src/engine/lint.js';
import { settingsFor } from './lint.js';

const WHOLE_PRESET = Object.fromEntries(Object.keys(STYLE_RULES).map((id) => [id, {}]));

/** Settings with style rules on. `rules` maps their names to their options, and defaults to the whole preset. */
export function styleSettingsFor({ target = 'github', rules = WHOLE_PRESET, recommended = false } = {}) {
  const settings = settingsFor({ target, ...(!recommended && { rules: [] }) });
  const styleRules = Object.entries(rules).map(([id, options]) => ({
    id,
    rule: STYLE_RULES[id],
    severity: 2,
    options: withDefaults(STYLE_RULES[id], [options]),
  }));
  return { ...settings, rules: [...settings.rules, ...styleRules] };
}

export const styleMessagesOf = (text: string, how?) => lint(text, styleSettingsFor(how)).messages;

export const styleFixed = (text: string, how?) => lintAndFix(text, styleSettingsFor(how)).output ?? text;

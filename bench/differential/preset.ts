// The preset as the differential check runs it: from source, for GitHub, with a markdownlint `config` object.

import { STYLE_RULES } from '../../rules/style/index.js';
import { MarkdownlintConfigs } from '../../src/config/markdownlint/index.js';
import { withDefaults } from '../../src/config/rule-options.js';
import { applyFixes } from '../../src/engine/fix.js';
import { lint } from '../../src/engine/lint.js';
import { standaloneEnvironment } from '../../src/site/index.js';

const configs = new MarkdownlintConfigs({ rules: STYLE_RULES, cwd: process.cwd(), readFiles: false });
const environment = standaloneEnvironment({ targets: ['github'] });

export function runPreset(text, config) {
  const { rules, readForeignDirectives } = configs.settingsFor('page.md', { filePath: 'config', flat: config });
  const active = [...rules]
    .filter(([, { severity }]) => severity > 0)
    .map(([id, { severity, options }]) => {
      const rule = STYLE_RULES[id];
      return { id, rule, severity, options: withDefaults(rule, options) };
    });
  const { messages } = lint(text, { ...environment, filename: 'page.md', rules: active, readForeignDirectives });
  const fixes = messages.flatMap(({ fix }) => fix ?? []);
  return {
    findings: messages.map(({ ruleId, line, message }) => ({
      rule: STYLE_RULES[ruleId]?.meta.aliases[0] ?? 'failure',
      line,
      message,
    })),
    fix: () => applyFixes(text, fixes),
  };
}

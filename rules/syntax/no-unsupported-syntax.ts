import { defineRule, describeTargets, type Fixer, type OptionalSyntax, type Range } from '../../src/rule-api.js';
import { skipSpaces } from '../shared/spaces.js';
import { alertsOf, asBoldLabel, flawOf } from './no-unsupported-syntax/alerts.js';
import { SYNTAXES } from './no-unsupported-syntax/uses.js';
import { enginesWhere } from './shared/engines.js';
import { targetsLacking } from './shared/optional-syntax.js';

const SYNTAXES_BY_NAME = Object.entries(SYNTAXES);

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow syntax that the engine or the site does not have', recommended: 'error' },
    hasSuggestions: true,
    messages: {
      unsupported: 'On {{engines}} this {{noun}} shows as text. {{advice}}',
      nestedAlert:
        'On {{engines}} an alert inside another element is a plain quote, and this marker shows. Move it out.',
      alertType: 'On {{engines}} this marker shows as text. Use NOTE, TIP, IMPORTANT, WARNING or CAUTION.',
      alertTitle: 'On {{engines}} this marker shows as text, since words follow it. Move them to the next line.',
      anchor: 'Use an anchor with that ID.',
      remove: 'Remove it.',
      bold: 'Use bold text.',
      html: 'Use <del>.',
      breakLine: 'Move the words to the next line.',
    },
  },
  create(context) {
    const { document, report } = context;

    const isOnPage = (text: string): boolean => document.masked.includes(text);

    function checkSyntaxes(): void {
      for (const [name, { noun, advice, triggers, find }] of SYNTAXES_BY_NAME) {
        const syntax = name as OptionalSyntax;
        const targets = targetsLacking(context, syntax);
        if (targets.length === 0 || !triggers.some(isOnPage)) continue;
        const own = targets.length === 1 ? targets[0]?.lacks[syntax]?.advice : undefined;
        const data = { engines: describeTargets(targets), noun, advice: own ?? advice };
        for (const use of find(document)) report({ ...use, messageId: 'unsupported', data });
      }
    }

    function checkAlerts(): void {
      const engines = enginesWhere(context, ({ strictAlerts }) => strictAlerts);
      if (!engines || !isOnPage('[!') || targetsLacking(context, 'alert').length > 0) return;
      for (const alert of alertsOf(document)) {
        const messageId = flawOf(document, alert);
        if (!messageId) continue;
        const { range, line } = alert;
        const gap: Range = [range[1], skipSpaces(document.text, range[1])];
        const suggestion =
          messageId === 'alertTitle'
            ? ({
                messageId: 'breakLine',
                fix: (fixer: Fixer) => fixer.replaceTextRange(gap, document.lineEnding + line.prefix),
              } as const)
            : ({ messageId: 'bold', fix: asBoldLabel(alert) } as const);
        report({ range, messageId, data: { engines }, suggest: [suggestion] });
      }
    }

    return {
      root() {
        checkSyntaxes();
        checkAlerts();
      },
    };
  },
});

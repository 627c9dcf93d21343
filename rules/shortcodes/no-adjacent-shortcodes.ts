import {
  defineRule,
  itemsIn,
  type Document,
  type FixFunction,
  type Range,
  type Shortcode,
} from '../../src/rule-api.js';
import { wrappingParagraph } from './placement.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require a blank line between shortcodes that print blocks', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['{{<'],
    messages: {
      adjacent:
        'Hugo wraps "{{first}}" and "{{second}}" in one <p>, where block output is invalid HTML. Put a blank line between them.',
      separate: 'Put a blank line between the calls.',
    },
  },
  create({ document: { page }, site, report }) {
    const calls = page.shortcodes.filter((call) => !call.parent && call.form === '<');
    const outputOf = (call: Shortcode): string | undefined => site.shortcode(call.name)?.output;
    const onlyCalls = new Map<object, boolean>();

    function check(first: Shortcode, second: Shortcode): void {
      const gap: Range = [first.range[1], second.range[0]];
      if (!/^[ \t]*(?:(?:\r\n?|\n)[ \t>]*)?$/.test(page.getText(gap))) return;
      const outputs = [outputOf(first), outputOf(second)];
      const paragraph = wrappingParagraph(second, page);
      if (outputs.includes('inline') || !paragraph || paragraph !== wrappingParagraph(first, page)) return;

      const isGuess = outputs.includes(undefined);
      if (!onlyCalls.has(paragraph)) onlyCalls.set(paragraph, holdsOnly(calls, paragraph.range, page));
      if (isGuess && !onlyCalls.get(paragraph)) return;

      const sharesLine = first.position.end.line === second.position.start.line;
      const fix = separate(second, gap, sharesLine, page);
      report({
        node: second.open,
        messageId: 'adjacent',
        data: { first: first.name, second: second.name },
        ...(isGuess && sharesLine ? { suggest: [{ messageId: 'separate', fix }] } : { fix }),
      });
    }

    return {
      root() {
        calls.slice(1).forEach((second, index) => check(calls[index] as Shortcode, second));
      },
    };
  },
});

function holdsOnly(calls: readonly Shortcode[], [start, end]: Range, page: Document): boolean {
  let done = start;
  for (const { range } of itemsIn(calls, [start, end])) {
    if (/[^\s>]/.test(page.getText([done, range[0]]))) return false;
    done = range[1];
  }
  return page.getText([done, end]).trim() === '';
}

function separate(second: Shortcode, gap: Range, sharesLine: boolean, page: Document): FixFunction {
  const line = page.lineAt(second.range[0]);
  // After a blank line, a lazy call would leave its container, and a deeply indented one would turn into code.
  if (!sharesLine && !line.lazy && line.indent < 4) return (fixer) => fixer.insertBlankLineBefore(second);
  const ending = page.lineAt(gap[0]).ending || page.lineEnding;
  return (fixer) => fixer.replaceTextRange(gap, ending + line.prefix.trimEnd() + ending + line.prefix);
}

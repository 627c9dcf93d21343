import { defineRule, type Range, type Shortcode } from '../../src/rule-api.js';
import * as faults from './valid-shortcode-body/body-faults.js';
import { SHORTCODE_OPENERS, callAround, infoOf, isBroken, runsShortcodes } from './shared/calls.js';

/** A call gets the first finding alone, since its cure often changes the others. */
const CHECKS = [
  faults.markdownTemplate,
  faults.omittedHtml,
  faults.outputLeavingContainer,
  faults.printedMarkdown,
  faults.markdownTouchingHtml,
  faults.indentedBody,
  faults.quotedBody,
  faults.blocksInInlineElement,
];

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require the body and form of a shortcode to suit its template', recommended: 'error' },
    hasSuggestions: true,
    triggers: SHORTCODE_OPENERS,
    schema: [
      {
        type: 'object',
        properties: {
          loneParagraph: { type: 'boolean', description: 'Also report a single paragraph that loses its <p>.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ loneParagraph: false }],
    yieldsTo: ['no-live-template-in-code'],
    messages: {
      markdownTemplate:
        'From Hugo 0.146 the build stops here: "{{name}}" has only a .md template, which needs the % form.',
      omitted:
        'In the % form Hugo drops the HTML that "{{name}}" prints, since "unsafe" is off. Use the < form, or turn "unsafe" on.',
      omittedNested:
        'Hugo drops the HTML that "{{name}}" prints: the body of "{{what}}" is Markdown, and "unsafe" is off. Move the call out, or turn "unsafe" on.',
      leavesContainer:
        'In the % form "{{name}}" prints lines with no indent, which end the {{what}} in the middle of its HTML. Move the call out, or use the < form with a template that renders its body.',
      printed:
        'This {{what}} shows as source, because "{{name}}" prints its body as it is. Use the % form, or write HTML.',
      touchesHtml:
        'This {{what}} shows as source, because it touches the HTML that "{{name}}" prints. Start the body with a blank line.',
      indented:
        'This text shows as a code block, because "{{name}}" reads its body with the indent. Remove the indent.',
      quoted: 'This text shows as a second quote, because "{{name}}" reads its body with the ">" marks. Remove them.',
      blocks:
        '"{{name}}" puts its body inside <{{what}}>, where paragraphs and other blocks are invalid HTML. Keep the body to one paragraph.',
      lone: 'This single paragraph loses its <p> in "{{name}}". Let the template call RenderString with display "block".',
      escapeUsedUp:
        'This escaped call runs after all, because "{{name}}" renders its body and runs shortcodes again. Move the sample out of the call.',
      useAngles: 'Use the < form.',
      usePercent: 'Use the % form.',
      separate: 'Start the body with a blank line.',
      unindent: 'Remove the indent of the body.',
      unquote: 'Remove the ">" marks from the body.',
    },
  },
  create({ document, site, options, report }) {
    if (!runsShortcodes(document)) return {};
    const checks = options[0].loneParagraph ? [...CHECKS, faults.loneParagraph] : CHECKS;
    const withOmittedHtml = new Set<Shortcode | undefined>();

    function checkCall(call: Shortcode): void {
      const info = infoOf(call, site);
      if (isBroken(call) || withOmittedHtml.has(call.parent)) return;
      for (const check of checks) {
        const fault = check({ call, info, document, site });
        if (!fault) continue;
        if (check === faults.omittedHtml) withOmittedHtml.add(call);
        const { kind, range, what = '', cure } = fault;
        report({
          range,
          extent: call.open.range,
          messageId: kind,
          data: { name: call.name, what },
          suggest: cure && [cure],
        });
        return;
      }
    }

    /** The page takes the escape marks off. A second pair is no cure: Hugo then mostly prints it. */
    function checkEscape(range: Range): void {
      let call = callAround(range[0], document);
      while (call && infoOf(call, site).body !== 'markdown') call = call.parent;
      const isEscapedTwice = document.text.startsWith('/*/*', range[0] + 3);
      if (call && !isEscapedTwice) report({ range, messageId: 'escapeUsedUp', data: { name: call.name } });
    }

    return { shortcode: checkCall, root: () => document.templates.escapedShortcodes.forEach(checkEscape) };
  },
});

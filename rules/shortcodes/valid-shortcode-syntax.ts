import { defineRule, type FixFunction, type Range, type ShortcodeFault } from '../../src/rule-api.js';
import { escapeTags } from '../shared/shortcode-escapes.js';
import { CLOSER, SHORTCODE_OPENERS, canFailBuild } from './shared/calls.js';
import { mendTag } from './valid-shortcode-syntax/mend-tag.js';
import { describeCharacter, diagnose, formsOfPartners } from './valid-shortcode-syntax/slip-in-tag.js';

const FAILS = 'Hugo stops the build here:';
const WRONG_QUOTE = /^['‘’“”„]/;
const MISTYPED_ESCAPE_END = /\*\/\s*[>%]\}\}/;

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow shortcode tags that Hugo cannot read', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: SHORTCODE_OPENERS,
    messages: {
      'unexpected-character': `${FAILS} {{character}} is not allowed at this place in a shortcode. Put a value that holds it in double quotes.`,
      'mixed-delimiters': `${FAILS} a tag that starts with "{{opener}}" must end with "{{closer}}".`,
      'unterminated-tag': `${FAILS} this shortcode tag does not end. End it with "{{closer}}".`,
      'unterminated-string': `${FAILS} this string does not end. Close it; only a string in backticks may span lines.`,
      'unterminated-escape': `${FAILS} this escaped shortcode does not end. End it with "*/{{closer}}", with no space inside.`,
      'bad-escape': `${FAILS} a backtick cannot be escaped in a shortcode. Remove the backslash.`,
      'mixed-parameters': `${FAILS} named and positional parameters cannot be mixed. Name them all, and quote any value with a space.`,
      'missing-name': `${FAILS} this shortcode has no name. Add one.`,
      'period-in-name': `${FAILS} the name of a shortcode cannot hold a period, except in ".inline". Leave out the file extension.`,
      'missing-value': `${FAILS} "=" has no value, so it takes the end of the tag for one. Add a value, or "".`,
      'swallowed-delimiter': `${FAILS} a value without quotes takes the end of the tag with it. Put a space before "{{closer}}".`,
      'space-before-equals': `${FAILS} only some parameters have a space before "=". Remove those spaces.`,
      'text-in-closing-tag': `${FAILS} a closing tag holds the name alone.`,
      'wrong-quotes': `${FAILS} only straight double quotes and backticks make a string in a shortcode.`,
      'spaced-escape': `${FAILS} an escape mark must touch its delimiter. Write "{{opener}}/*" and "*/{{closer}}".`,
      'kept-quotes': 'Hugo keeps these quotes as part of the value. Use straight double quotes.',
      'runaway-escape': 'This does not end the escaped shortcode, so the page shows the marks. Write "*/{{closer}}".',
      rewrite: 'Write {{tag}}.',
      escape: 'Escape the tag, so that Hugo prints it.',
    },
  },
  create(context) {
    const { document, report } = context;
    if (!canFailBuild(context)) return {};
    const formAt = (start: number): '<' | '%' => (document.text[start + 2] === '<' ? '<' : '%');
    const delimitersAt = (start: number) => ({ opener: `{{${formAt(start)}`, closer: CLOSER[formAt(start)] });
    const partnerForms = formsOfPartners(document);

    /** In code the tag may be a sample, which a repair would make run. */
    function cures(tag: Range) {
      const isSample = document.isInCode(tag[0]);
      const source = document.getText(tag);
      const mended = mendTag(source, partnerForms.get(tag[0]) ?? formAt(tag[0]), document);
      const canEscape = isSample && source.endsWith(CLOSER[formAt(tag[0])]) && !source.includes('/*');
      const escape = canEscape ? [{ messageId: 'escape' as const, fix: escapeTags([{ range: tag }]) }] : [];
      if (!mended) return { suggest: escape };
      const fix: FixFunction = (fixer) => fixer.replaceTextRange(tag, mended.text);
      const data = { tag: mended.text.length > 60 ? 'the tag as Hugo expects it' : mended.text.replace(/\s+/g, ' ') };
      return mended.isCertain && !isSample
        ? { fix }
        : { suggest: [...escape, { messageId: 'rewrite' as const, data, fix }] };
    }

    function checkFault(fault: ShortcodeFault): void {
      const [start] = fault.tagRange;
      if (fault.kind === 'unterminated-escape') return checkEscape([start, start + 2000], fault);
      const { messageId, range } = diagnose(fault, document);
      const data = { ...delimitersAt(start), character: describeCharacter(document.getText(range)) };
      report({ range, messageId, data, ...cures(fault.tagRange) });
    }

    /** An escape with a mistyped end runs on to the end of the next one, if there is one. */
    function checkEscape([start, end]: Range, fault?: ShortcodeFault): void {
      const source = document.getText([start, end]);
      const typo = MISTYPED_ESCAPE_END.exec(source);
      const data = delimitersAt(start);
      const range: Range | undefined = typo ? [start + typo.index, start + typo.index + typo[0].length] : fault?.range;
      if (!range || (!fault && !/\{\{[<%]\/\*/.test(source.slice(range[1] - start)))) return;
      const tag = `*/${data.closer}`;
      const fix: FixFunction = (fixer) => fixer.replaceTextRange(range, tag);
      const suggest = typo ? [{ messageId: 'rewrite' as const, data: { tag }, fix }] : [];
      report({ range, messageId: fault ? 'unterminated-escape' : 'runaway-escape', data, suggest });
    }

    return {
      root() {
        document.templates.shortcodeFaults.forEach(checkFault);
        for (const range of document.templates.escapedShortcodes) checkEscape(range);
      },
      shortcode({ parameters, open }) {
        const quoted = parameters.find(
          ({ value, quote }) => !quote && WRONG_QUOTE.test(value) && /.['‘’“”"]$/.test(value),
        );
        if (quoted) report({ range: quoted.valueRange, messageId: 'kept-quotes', ...cures(open.range) });
      },
    };
  },
});

import type { Document, Line } from '../../../src/rule-api.js';
import { isWithin } from '../shared/lines.js';
import { isDefinition, isOnlyLinks } from './line-length/link-lines.js';
import { flag, integer } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

export default defineStyleRule({
  meta: {
    aliases: ['MD013'],
    tags: ['line_length'],
    docs: { description: 'Limit the length of lines' },
    messages: { long: 'This line has {{length}} characters, and the limit is {{limit}}.' },
  },
  options: {
    line_length: integer(80),
    heading_line_length: integer(undefined),
    code_block_line_length: integer(undefined),
    code_blocks: flag(true),
    tables: flag(true),
    headings: flag(true),
    strict: flag(false),
    stern: flag(false),
  },
  check({ document, report }, options) {
    const { strict, stern } = options;
    const { line_length: general, heading_line_length = general, code_block_line_length = general } = options;

    function limitOf({ kind, isCode }: Line): number {
      if (isCode) return options.code_blocks ? code_block_line_length : Infinity;
      if (kind === 'heading') return options.headings ? heading_line_length : Infinity;
      return kind === 'table' && !options.tables ? Infinity : general;
    }

    for (const line of document.lines) {
      const limit = limitOf(line);
      const length = line.end - line.start;
      if (limit === 0 || length <= limit || !(strict || canWrap(document, line, limit, stern))) continue;
      if (isWithin(line, 'footnoteDefinition') || isDefinition(document, line)) continue;
      if (!strict && isOnlyLinks(document, line)) continue;
      report({ range: [line.start + limit, line.end], messageId: 'long', data: { length, limit } });
    }
  },
});

/** A no-break space, or white space in a template tag or JSX, is no place to wrap. */
function canWrap(document: Document, { start, end }: Line, limit: number, stern: boolean): boolean {
  if (stern) return /[^\S\v]/.test(document.masked.slice(start, end).replace(/^[#>\s]*\s/, ''));
  return /[ \t]/.test(document.masked.slice(start + limit - 1, end));
}

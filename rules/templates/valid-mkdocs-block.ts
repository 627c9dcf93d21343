import { defineRule, type Range } from '../../src/rule-api.js';
import { checkBody } from './mkdocs/body-indent.js';
import { extensionOf, hasNarrowLists, isOff } from './mkdocs/extensions.js';
import { MESSAGES, contentOf, type Finding } from './mkdocs/finding.js';
import { checkHeaderPlace } from './mkdocs/header-place.js';
import { KINDS, checkAttempt, checkTitle, endOf, findHeaders } from './mkdocs/headers.js';
import { bodyAround, checkHtmlInBody } from './mkdocs/html-in-body.js';
import { checkSlashFences } from './mkdocs/slash-fences.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require admonitions, tabs and /// blocks that MkDocs can render', recommended: 'error' },
    fixable: true,
    hasSuggestions: true,
    triggers: ['!!!', '???', '===', '///'],
    messages: MESSAGES,
  },
  create({ document, targets, site, report }) {
    if (!document.dialect.mkdocsBlocks) return {};
    const missing = new Set<string>();

    function reportAny(finding: Finding | undefined): void {
      if (finding) report(finding);
    }

    /** One line of mkdocs.yml mends every use, so an extension is reported once on a page. */
    function works(extension: string, syntax: string, range: Range): boolean {
      if (!isOff(extension, site)) return true;
      if (!missing.has(extension)) report({ range, messageId: 'extensionOff', data: { extension, syntax } });
      missing.add(extension);
      return false;
    }

    function checkHeaders(): void {
      // What is nested in a misplaced block moves with it.
      let misplacedUntil = 0;
      for (const header of findHeaders(document)) {
        const { noun, extension } = KINDS[header.marker];
        if (!works(extension, `this ${noun}`, [header.container.start, header.line.end])) continue;
        if (header.line.start < misplacedUntil || (header.container.parent && hasNarrowLists(site))) continue;
        const misplaced = checkHeaderPlace(header, document) ?? checkBody(header);
        if (misplaced && misplaced.messageId !== 'restOutside') misplacedUntil = endOf(header);
        reportAny(checkTitle(header) ?? misplaced);
      }
      for (const line of document.lines) {
        if (line.kind !== 'paragraph' || !'!?='.includes(document.masked.charAt(line.textStart))) continue;
        reportAny(checkAttempt(line, document));
      }
    }

    function checkBodies(): void {
      const blocks = document.blocks.filter(({ first }) => bodyAround(first));
      const fence = blocks.find(({ kind }) => kind === 'fencedCode');
      if (fence) works('pymdownx.superfences', 'the fences of nested code', contentOf(fence.first));
      if (!blocks.some(({ kind }) => kind === 'html')) return;
      // MkDocs would publish `markdown="1"` as it stands, but another engine may need it.
      const keepsAttribute = targets.some((target) => !target.mkdocsBlocks);
      for (const element of document.htmlElements) reportAny(checkHtmlInBody(element, document, keepsAttribute));
    }

    function checkSlashBlocks(): void {
      const usesBlocks = site.markdownExtensions()?.some((name) => name.startsWith('pymdownx.blocks'));
      const blocks = document.slashBlocks.filter((block) => {
        const extension = extensionOf(block);
        if (extension) return works(extension, 'this block', contentOf(block.open));
        // `/// Returns` may be a line of pasted code.
        return usesBlocks ?? (block.close !== undefined || block.argument !== '');
      });
      checkSlashFences(blocks, document).forEach(reportAny);
    }

    return {
      root() {
        checkHeaders();
        if (missing.size === 0) checkBodies();
        if (document.masked.includes('///')) checkSlashBlocks();
      },
    };
  },
});

import { defineRule, type Document, type Site } from '../../src/rule-api.js';
import { containerAround, textRangeOf } from '../shared/lines.js';
import { checkBody } from './valid-mkdocs-block/body-indent.js';
import { Extensions, hasNarrowLists } from './valid-mkdocs-block/extensions.js';
import { MESSAGES, type Finding } from './valid-mkdocs-block/messages.js';
import { checkHeaderPlace } from './valid-mkdocs-block/header-place.js';
import { KINDS, checkAttempt, checkTitle, endOf, findHeaders } from './valid-mkdocs-block/headers.js';
import { checkHtmlInBody } from './valid-mkdocs-block/html-in-body.js';
import { checkSlashFences } from './valid-mkdocs-block/slash-fences.js';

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
    const extensions = new Extensions(site, report);
    // MkDocs would publish `markdown="1"` as it stands, but another engine may need it.
    const keepsAttribute = targets.some((target) => !target.mkdocsBlocks);

    function reportAll(findings: Iterable<Finding | undefined>): void {
      for (const finding of findings) if (finding) report(finding);
    }

    return {
      root() {
        reportAll(checkHeaders(document, site, extensions));
        if (!extensions.isAnyMissing) reportAll(checkBodies(document, extensions, keepsAttribute));
        if (!document.masked.includes('///')) return;
        const blocks = document.slashBlocks.filter((block) => extensions.renders(block));
        reportAll(checkSlashFences(blocks, document));
      },
    };
  },
});

function* checkHeaders(document: Document, site: Site, extensions: Extensions): Generator<Finding | undefined> {
  // What is nested in a misplaced block moves with it.
  let misplacedUntil = 0;
  for (const header of findHeaders(document)) {
    const { noun, extension } = KINDS[header.marker];
    if (!extensions.require(extension, `this ${noun}`, [header.container.start, header.line.end])) continue;
    if (header.line.start < misplacedUntil || (header.container.parent && hasNarrowLists(site))) continue;
    const misplaced = checkHeaderPlace(header, document) ?? checkBody(header);
    if (misplaced && misplaced.messageId !== 'restOutside') misplacedUntil = endOf(header);
    yield checkTitle(header) ?? misplaced;
  }
  for (const line of document.lines) {
    if (line.kind === 'paragraph' && '!?='.includes(document.masked.charAt(line.textStart)))
      yield checkAttempt(line, document);
  }
}

function checkBodies(document: Document, extensions: Extensions, keepsAttribute: boolean): (Finding | undefined)[] {
  const blocks = document.blocks.filter(({ first }) => containerAround(first, 'admonition'));
  const fence = blocks.find(({ kind }) => kind === 'fencedCode');
  if (fence) extensions.require('pymdownx.superfences', 'the fences of nested code', textRangeOf(fence.first));
  if (!blocks.some(({ kind }) => kind === 'html')) return [];
  return document.htmlElements.map((element) => checkHtmlInBody(element, document, keepsAttribute));
}

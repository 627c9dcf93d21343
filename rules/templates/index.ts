import type { Rule } from '../../src/rule-api.js';
import noLiveTemplateInCode from './no-live-template-in-code.js';
import noTemplateSyntax from './no-template-syntax.js';
import validMkdocsBlock from './valid-mkdocs-block.js';
import validTemplateTags from './valid-template-tags.js';

export const TEMPLATE_RULES: Readonly<Record<string, Rule>> = {
  'no-live-template-in-code': noLiveTemplateInCode,
  'no-template-syntax': noTemplateSyntax,
  'valid-mkdocs-block': validMkdocsBlock,
  'valid-template-tags': validTemplateTags,
};

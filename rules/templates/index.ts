import type { Rule } from '../../src/rule-api.js';
import noBrokenInclude from './no-broken-include.js';
import noLiveTemplateInCode from './no-live-template-in-code.js';
import noTemplateSyntax from './no-template-syntax.js';
import validAttributeList from './valid-attribute-list.js';
import validContainer from './valid-container.js';
import validMkdocsBlock from './valid-mkdocs-block.js';
import validTemplateTags from './valid-template-tags.js';

export const TEMPLATE_RULES: Readonly<Record<string, Rule>> = {
  'no-broken-include': noBrokenInclude,
  'no-live-template-in-code': noLiveTemplateInCode,
  'no-template-syntax': noTemplateSyntax,
  'valid-attribute-list': validAttributeList,
  'valid-container': validContainer,
  'valid-mkdocs-block': validMkdocsBlock,
  'valid-template-tags': validTemplateTags,
};

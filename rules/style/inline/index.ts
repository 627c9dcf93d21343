import type { Rule } from '../../../src/rule-api.js';
import descriptiveLinkText from './descriptive-link-text.js';
import emphasisStyle from './emphasis-style.js';
import linkFragments from './link-fragments.js';
import linkImageReferenceDefinitions from './link-image-reference-definitions.js';
import linkImageStyle from './link-image-style.js';
import noAltText from './no-alt-text.js';
import noBareUrls from './no-bare-urls.js';
import noEmptyLinks from './no-empty-links.js';
import noInlineHtml from './no-inline-html.js';
import noReversedLinks from './no-reversed-links.js';
import noSpaceInCode from './no-space-in-code.js';
import noSpaceInEmphasis from './no-space-in-emphasis.js';
import noSpaceInLinks from './no-space-in-links.js';
import properNames from './proper-names.js';
import referenceLinksImages from './reference-links-images.js';
import strongStyle from './strong-style.js';

export const INLINE_STYLE_RULES: Readonly<Record<string, Rule>> = {
  'descriptive-link-text': descriptiveLinkText,
  'emphasis-style': emphasisStyle,
  'link-fragments': linkFragments,
  'link-image-reference-definitions': linkImageReferenceDefinitions,
  'link-image-style': linkImageStyle,
  'no-alt-text': noAltText,
  'no-bare-urls': noBareUrls,
  'no-empty-links': noEmptyLinks,
  'no-inline-html': noInlineHtml,
  'no-reversed-links': noReversedLinks,
  'no-space-in-code': noSpaceInCode,
  'no-space-in-emphasis': noSpaceInEmphasis,
  'no-space-in-links': noSpaceInLinks,
  'proper-names': properNames,
  'reference-links-images': referenceLinksImages,
  'strong-style': strongStyle,
};

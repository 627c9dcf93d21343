import type { Rule } from '../../src/rule-api.js';
import noBrokenComment from './no-broken-comment.js';
import preferPortableComment from './prefer-portable-comment.js';

export const COMMENT_RULES: Readonly<Record<string, Rule>> = {
  'prefer-portable-comment': preferPortableComment,
  'no-broken-comment': noBrokenComment,
};

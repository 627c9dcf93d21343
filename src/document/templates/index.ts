import type { Dialect } from '../dialect.js';
import { indexAt } from '../position.js';
import { lexShortcodes, type LexScope } from './shortcodes.js';
import { lexTemplateTags } from './template-tags.js';
import type { Templates } from './types.js';

export const NO_TEMPLATES: Templates = {
  shortcodes: [],
  strayShortcodeTags: [],
  shortcodeFaults: [],
  escapedShortcodes: [],
  templateTags: [],
};

/** A syntax that the dialect only guesses at is read outside code alone. */
export function lexTemplates(outsideCode: Required<LexScope>, dialect: Dialect): Templates {
  const { text, from, locator } = outsideCode;
  if (!text.includes('{', from)) return NO_TEMPLATES;
  const everywhere = { text, from, locator };
  const calls = lexShortcodes(dialect.shortcodes === 'live' ? everywhere : outsideCode);
  if (dialect.templates === 'none') return { templateTags: [], ...calls };

  const outermost = calls.shortcodes.filter((call) => !call.parent);
  const templateTags = lexTemplateTags(dialect.templates === 'guessed' ? outsideCode : everywhere, dialect.templates);
  return {
    templateTags: templateTags.filter(({ range }) => outermost[indexAt(outermost, range[0])]?.range[0] !== range[0]),
    ...calls,
  };
}

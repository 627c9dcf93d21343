import { itemAt, type Document, type Range, type Site } from '../../../src/rule-api.js';
import { looksLikeCode, namesCode } from '../../shared/bodies.js';

const HOLDS_NO_PROSE = /^(?:comment|example|macro|set|js|style)$/;

/**
 * The bodies of paired tags and shortcodes that the page's own parse does not see, and that most likely end up as
 * Markdown, such as that of `{% tab %}`. Those nested in them are left to the next level.
 */
export function hiddenBodies(document: Document, site: Site): Range[] {
  const ofTags = document.templateTags.flatMap(({ name, range, partner }) => {
    const body: Range | undefined = partner && partner.range[0] > range[0] ? [range[1], partner.range[0]] : undefined;
    return body ? { body, isProse: !namesCode(name) && !HOLDS_NO_PROSE.test(name) } : [];
  });
  const ofCalls = document.shortcodes.flatMap((call) => {
    const { name, body, close } = call;
    if (!body || !close) return [];
    const kind = site.shortcode(name)?.body;
    return {
      body,
      isProse: kind === undefined ? !looksLikeCode(call) && !HOLDS_NO_PROSE.test(name) : kind === 'markdown',
    };
  });
  const bodies: Range[] = [];
  let end = 0;
  for (const { body, isProse } of [...ofTags, ...ofCalls].sort((a, b) => a.body[0] - b.body[0])) {
    if (body[0] < end || itemAt(document.masks, body[0] - 1)?.range[1] === body[0]) continue;
    end = body[1];
    if (isProse) bodies.push(body);
  }
  return bodies;
}

import { itemAt, type Document, type Range, type Site } from '../../../src/rule-api.js';

const HOLDS_CODE =
  /code|highlight|comment|example|macro|mermaid|uml|graph|chart|diagram|math|tex$|^(?:set|js|css|script|style)|\.inline$/i;

/**
 * The bodies of paired tags and shortcodes that the page's own parse does not see, and that most likely end up as
 * Markdown, such as that of `{% tab %}`. Those nested in them are left to the next level.
 */
export function hiddenBodies(document: Document, site: Site): Range[] {
  const ofTags = document.templateTags.flatMap(({ name, range, partner }) => {
    const body: Range | undefined = partner && partner.range[0] > range[0] ? [range[1], partner.range[0]] : undefined;
    return body ? { body, isProse: !HOLDS_CODE.test(name) } : [];
  });
  const ofCalls = document.shortcodes.flatMap(({ name, body, close, parameters }) => {
    if (!body || !close) return [];
    const kind = site.shortcode(name)?.body;
    const holdsCode = HOLDS_CODE.test(name) || parameters.some((each) => /^(?:code)?lang/.test(each.name ?? ''));
    return { body, isProse: kind === undefined ? !holdsCode : kind === 'markdown' };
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

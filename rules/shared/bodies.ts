import type { Document, Shortcode, Spanned } from '../../src/rule-api.js';

/** The paired shortcodes and `///` blocks that lie in no other, in source order. */
export function outermostBodies({ shortcodes, slashBlocks }: Document): Spanned[] {
  const outermost: Spanned[] = [];
  const all = [...shortcodes.filter(({ close }) => close), ...slashBlocks].sort((a, b) => a.range[0] - b.range[0]);
  for (const body of all) if (body.range[0] >= (outermost.at(-1)?.range[1] ?? 0)) outermost.push(body);
  return outermost;
}

const NAMES_CODE =
  /code|highlight|math|tex$|mermaid|diagram|chart|graph|uml|terminal|console|shell|script|css|json|ya?ml/i;

/** Whether the name of a shortcode or of a paired tag says that its body is code or data. */
export function namesCode(name: string): boolean {
  return NAMES_CODE.test(name);
}

/** For a call whose template does not tell. */
export function looksLikeCode({ name, parameters }: Shortcode): boolean {
  return (
    namesCode(name) || name.endsWith('.inline') || parameters.some((each) => /^(?:code)?lang/.test(each.name ?? ''))
  );
}

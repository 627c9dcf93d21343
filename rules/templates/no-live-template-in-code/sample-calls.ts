import type { Document, Shortcode, ShortcodeTag, Site } from '../../../src/rule-api.js';
import { readRef } from '../../shared/ref-call.js';
import { fillsSpan, placeFinder, type Place } from '../shared/code-around-tag.js';

/** A shortcode call that reads as a sample. */
export interface SampleCall {
  readonly call: Shortcode;
  readonly place: Place;
  /** It can be nothing else. */
  readonly certain: boolean;
}

/** The names of calls that put a file or a value into code. */
const INCLUDES = /param|include|^read|snippet|import/i;
const PRINTS_VALUE =
  /ver(?:sion)?s?(?![a-z])|release|latest|current|stable|file|code|embed|source|subst|var|env|url|date|year|site|name|value|data|get|cat(?![a-z])/i;
const WIDGET =
  /^(?:alert|admonition|badge|button|callout|card|details|figure|gallery|hint|image|img|mermaid|note|notice|tabs?|tip|video|warning)$|shortcode/i;
const PAGE_LANGUAGE = /^(?:md|markdown|hugo|gotemplate|go-\w+-template)$/;
const PLAIN_LANGUAGE = /^(?:|te?xt|plain(?:text)?|none|html)$/;
const LINK = /^(?:rel)?ref$/;

/** The outermost calls in code and comments that nobody meant to run. */
export function findSampleCalls(document: Document, site: Site): SampleCall[] {
  if (document.dialect.shortcodes !== 'live' || document.shortcodes.length === 0) return [];
  const placeOf = placeFinder(document);
  const samples: SampleCall[] = [];
  for (const call of document.shortcodes) {
    if (call.range[0] < (samples.at(-1)?.call.range[1] ?? 0) || call.open.isBroken || printsText(call, site)) continue;
    const place = placeOf(call.open);
    // <!-- {{% tab %}} --> and <!-- {{% /tab %}} --> hide a running call from GitHub.
    if (!place || (call.close && !sharesPlace(call, place, placeOf(call.close), document))) continue;
    const verdict = place.kind === 'comment' ? judgeInComment(call) : judgeInCode(call, place, document, site);
    if (verdict !== 'runs') samples.push({ call, place, certain: verdict === 'sample' });
  }
  return samples;
}

function sharesPlace(call: Shortcode, place: Place, placeOfClose: Place | undefined, document: Document): boolean {
  if (place.kind !== 'comment') return placeOfClose !== undefined;
  return placeOfClose === place && !document.getText(call).includes('-->');
}

type Verdict = 'sample' | 'likely' | 'runs';

function printsText({ name }: Shortcode, site: Site): boolean {
  if (INCLUDES.test(name)) return true;
  return PRINTS_VALUE.test(name) && !WIDGET.test(name) && site.shortcode(name)?.output !== 'block';
}

/** A link that nobody sees has no use but to fail when its page is gone. */
function judgeInComment({ name }: Shortcode): Verdict {
  return LINK.test(name) ? 'sample' : 'likely';
}

function lacksTemplateOrEnd({ name, open, close }: Shortcode, site: Site): boolean {
  const isMissing = !name.endsWith('.inline') && site.shortcodeNames()?.includes(name) === false;
  return isMissing || (site.shortcode(name)?.isPaired === true && !close && !open.selfClosing);
}

/** Whether the call, or one in its body, is known to fail. */
export function stopsBuild(call: Shortcode, document: Document, site: Site): boolean {
  const query = LINK.test(call.name) ? readRef(call, document)?.query : undefined;
  const lacksPage = query !== undefined && query.path !== '' && site.links.resolveRef(query)?.status === 'missing';
  return lacksPage || lacksTemplateOrEnd(call, site) || call.children.some((each) => stopsBuild(each, document, site));
}

function judgeInCode(call: Shortcode, place: Place, document: Document, site: Site): Verdict {
  const { name, form, close, range } = call;
  const output = site.shortcode(name)?.output;
  const cannotRun = lacksTemplateOrEnd(call, site);
  if (cannotRun && fillsSpan(call.open, place, document)) return 'sample';
  // The HTML of the `<` form lands in the code unescaped. That of the `%` form is shown, which may be the point.
  if (output === 'block') return form === '<' ? 'sample' : 'likely';
  if (cannotRun || WIDGET.test(name) || PAGE_LANGUAGE.test(place.language)) return 'likely';

  const isAlone =
    fillsSpan(call.open, place, document) || document.lineAt(range[0]).content.trimEnd().length === range[1] - range[0];
  const isLinkAddress = LINK.test(name) && document.text.startsWith('](', range[0] - 2);
  if (isLinkAddress || ((isAlone || close) && speaksOfShortcodes(place, document))) return 'likely';
  const isUnknownBlock = output === undefined && place.kind === 'block' && PLAIN_LANGUAGE.test(place.language);
  return isUnknownBlock && !LINK.test(name) && (isAlone || close) ? 'likely' : 'runs';
}

/** Whether the sentence around a span, or the one that leads up to a block, has the word. */
function speaksOfShortcodes({ kind, range: [start, end] }: Place, { masked }: Document): boolean {
  const before =
    masked
      .slice(Math.max(0, start - 120), start)
      .trimEnd()
      .split(/[.!?]\s|\n\s*\n/)
      .at(-1) ?? '';
  const after = kind === 'span' ? (masked.slice(end, end + 40).split(/[.!?]\s|\n\s*\n/)[0] ?? '') : '';
  return /shortcode/i.test(before + after);
}

/** The call around this one whose template renders its body, and so runs the calls in it once their escape is used up. */
export function rerunningCallAround({ parent }: Shortcode, site: Site): Shortcode | undefined {
  return parent && (site.shortcode(parent.name)?.body === 'markdown' ? parent : rerunningCallAround(parent, site));
}

/** The tags of a call and of the calls in its body. */
export function tagsOf({ open, close, children }: Shortcode): ShortcodeTag[] {
  return [open, ...children.flatMap(tagsOf), ...(close ? [close] : [])];
}

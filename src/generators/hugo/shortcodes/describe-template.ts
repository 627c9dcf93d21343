import type { ShortcodeInfo } from '../../../engine/site.js';
import { parseGoTemplate } from './go-template.js';
import { isInCode, type Printed } from './printed-html.js';
import { traceTemplate, type BodyUse, type PartialFinder, type Trace } from './trace-branches.js';

/** Elements that may hold only text and inline elements. `<a>` may hold blocks. */
const HOLDS_NO_BLOCKS = /^(?:p|h[1-6]|span|b|i|u|s|em|strong|small|mark|cite|q|sub|sup|abbr|label|button)$/;

/** What the text of a shortcode's template tells of its calls. */
export function describeTemplate(source: string, findPartial: PartialFinder): ShortcodeInfo {
  const template = parseGoTemplate(source);
  if (!template) return {};
  // Hugo decides by this mention alone, even in a branch that never runs.
  const isPaired = template.words.some((word) => /\.Inner(?:Deindent)?(?:\.|$)/.test(word));
  // Version 1 of the shortcode format renders a `%` body before the template sees it.
  const trace = template.words.includes('$_hugo_config') ? undefined : traceTemplate(template, findPartial);
  const addsDefinitions = template.words.some((word) => word.endsWith('.RawContent'));
  return {
    isPaired,
    ...(trace && describeOutput(trace)),
    ...(isPaired ? trace && !addsDefinitions && describeBody(trace.uses) : { body: 'none' }),
  };
}

/** The one answer that all give. */
export function agreed<Answer>(answers: readonly Answer[]): Answer | undefined {
  return answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
}

function describeOutput({ ends, uses }: Trace): ShortcodeInfo {
  // A path that prints nothing is mostly one that reports a wrong parameter.
  const seen = ends.filter(({ lead }) => lead !== undefined);
  const outputOf = ({ lead, hasBlock }: Printed): ShortcodeInfo['output'] =>
    lead === 'block' ? lead : lead === 'inline' && !hasBlock ? lead : undefined;
  const isSilent = seen.length === 0 && !ends.some(({ hasTags }) => hasTags) && !uses.some(({ before }) => before);
  return {
    output: isSilent ? 'inline' : agreed(seen.map(outputOf)),
    printsHtml: agreed(seen.map(({ hasTags, lead }) => hasTags || (lead === 'unknown' ? undefined : false))),
    printsAtMargin: agreed(seen.map(({ hasTagAtMargin }) => hasTagAtMargin)),
    swallowsNextLine: agreed(seen.map(({ inHtmlBlock, line }) => inHtmlBlock && line === 'content')),
  };
}

function describeBody(allUses: readonly BodyUse[]): ShortcodeInfo {
  // A body may be rendered once and also be copied into a tooltip.
  const shown = allUses.filter(({ before }) => !before?.pending);
  const uses = shown.length > 0 ? shown : allUses;
  const body = uses.length === 0 ? undefined : agreed(uses.map(kindOf));
  if (body !== 'markdown' && body !== 'printed') return { body };
  const places = uses.map(({ before, body }) => (body.state === 'source' || body.loneParagraph ? before : undefined));
  const wrapper = agreed(places.map((place) => place?.open.at(-1)));
  return {
    body,
    bodyIndent: agreed(uses.map((use) => use.body.indent)),
    loneParagraph: agreed(uses.map((use) => use.body.loneParagraph)),
    inlineWrapper: wrapper !== undefined && HOLDS_NO_BLOCKS.test(wrapper) ? wrapper : undefined,
    lineEndsToLeaveHtml: agreed(places.map(lineEndsToLeaveHtml)),
  };
}

function kindOf({ body, before }: BodyUse): ShortcodeInfo['body'] {
  if (body.state === 'markdown') return 'markdown';
  if (body.state === 'code') return 'raw';
  if (body.state === 'unknown' || !before) return undefined;
  return isInCode(before) ? 'raw' : body.indent ? 'printed' : undefined;
}

function lineEndsToLeaveHtml(before: Printed | undefined): 0 | 1 | 2 | undefined {
  return before && (!before.inHtmlBlock ? 0 : before.line === 'content' ? 2 : 1);
}

import type { Document, FixFunction, Range, Shortcode, ShortcodeInfo, Site } from '../../../src/rule-api.js';
import { findMarkdown, linesOfBody, ownText, type BodyLine } from './body-text.js';
import { CLOSER, infoOf, leadOf } from '../shared/calls.js';
import { namesCode } from '../../shared/bodies.js';
import { CODE_INDENT, columnsOf } from '../../shared/spaces.js';

export type BodyFaultKind =
  | 'markdownTemplate'
  | 'omitted'
  | 'omittedNested'
  | 'leavesContainer'
  | 'printed'
  | 'touchesHtml'
  | 'indented'
  | 'quoted'
  | 'blocks'
  | 'lone';
export type BodyCure = 'useAngles' | 'usePercent' | 'separate' | 'unindent' | 'unquote';

export interface BodyFault {
  readonly kind: BodyFaultKind;
  readonly range: Range;
  /** The piece of Markdown, or the element, that the message names. */
  readonly what?: string;
  readonly cure?: { readonly messageId: BodyCure; readonly fix: FixFunction } | undefined;
}

/** One call, with what every check needs. */
export interface Subject {
  readonly call: Shortcode;
  readonly info: ShortcodeInfo;
  readonly document: Document;
  readonly site: Site;
}

function linesOf({ call, document }: Subject): BodyLine[] {
  return linesOfBody(ownText(call, document), call.open.range[1]);
}

/** Whether Markdown reads the body, once the calls in it have run. */
function isRendered(call: Shortcode, { body }: ShortcodeInfo): boolean {
  return body === 'markdown' || (body === 'printed' && call.form === '%');
}

/** Rewrites the delimiters of a call's tags. */
function switchForm({ open, close }: Shortcode, form: '<' | '%'): FixFunction {
  return (fixer) =>
    (close ? [open, close] : [open]).flatMap(({ range: [start, end] }) => [
      fixer.replaceTextRange([start, start + 3], `{{${form}`),
      fixer.replaceTextRange([end - 3, end], CLOSER[form]),
    ]);
}

/** A printed body would no longer be Markdown. */
function useAngles(call: Shortcode, { body }: ShortcodeInfo): BodyFault['cure'] {
  return body === 'printed' ? undefined : { messageId: 'useAngles', fix: switchForm(call, '<') };
}

export function markdownTemplate({ call, info, site }: Subject): BodyFault | undefined {
  if (!info.needsPercentForm || call.form === '%' || site.isBuilt() === false) return undefined;
  return {
    kind: 'markdownTemplate',
    range: call.open.range,
    cure: { messageId: 'usePercent', fix: switchForm(call, '%') },
  };
}

/** Without `unsafe`, only the output of a `{{< >}}` call that Markdown never sees keeps its HTML. */
export function omittedHtml({ call, info, document, site }: Subject): BodyFault | undefined {
  const { parent, open } = call;
  if (!info.printsHtml || site.rendersRawHtml() !== false) return undefined;
  if (!(parent ? isRendered(parent, infoOf(parent, site)) : call.form === '%') || document.isInCode(open.range[0]))
    return undefined;
  if (parent) return { kind: 'omittedNested', range: open.range, what: parent.name };
  return { kind: 'omitted', range: open.range, cure: useAngles(call, info) };
}

function isInside(call: Shortcode, document: Document): boolean {
  const lead = leadOf(call, document);
  return lead.includes('>') || columnsOf(lead) >= document.page.lineAt(call.range[0]).prefix.length;
}

/** Hugo indents the output of a call with no body alone. */
export function outputLeavingContainer({ call, info, document }: Subject): BodyFault | undefined {
  if (call.parent || call.form !== '%' || !call.close || !info.printsAtMargin) return undefined;
  const { container } = document.page.lineAt(call.range[0]);
  if (!container || !isInside(call, document) || document.isInCode(call.range[0])) return undefined;
  return {
    kind: 'leavesContainer',
    range: call.open.range,
    what: container.type === 'blockquote' ? 'quote' : 'list',
    cure: useAngles(call, info),
  };
}

export function printedMarkdown({ call, info, document, site }: Subject): BodyFault | undefined {
  if (info.body !== 'printed' || namesCode(call.name)) return undefined;
  for (let around: Shortcode | undefined = call; around; around = around.parent) {
    if (around.form === '%' || infoOf(around, site).body !== 'printed') return undefined;
  }
  const markdown = findMarkdown(ownText(call, document), call.open.range[1]);
  const keepsHtml = call.parent !== undefined || info.printsHtml === false || site.rendersRawHtml() !== false;
  const cure = keepsHtml ? ({ messageId: 'usePercent', fix: switchForm(call, '%') } as const) : undefined;
  return markdown && { kind: 'printed', ...markdown, cure };
}

/** `<div>{{ .Inner }}</div>` in the `%` form: the HTML block goes on to the first blank line. */
export function markdownTouchingHtml(subject: Subject): BodyFault | undefined {
  const { call, info, document } = subject;
  const needed = info.lineEndsToLeaveHtml ?? 0;
  if (call.parent || call.form !== '%' || info.body !== 'printed' || needed === 0) return undefined;
  const lines = linesOf(subject);
  const [first] = lines;
  if (!first || first.breaksBefore >= needed || document.isInCode(call.range[0])) return undefined;
  const start = call.open.range[1];
  const end = lines.find((line) => line !== first && line.breaksBefore > 1)?.range[0];
  const markdown = findMarkdown(ownText(call, document).slice(0, end && end - start), start);
  const fix: FixFunction = (fixer) =>
    fixer.insertTextAfter(call.open, document.lineEnding.repeat(needed - first.breaksBefore));
  const cure = leadOf(call, document) !== '' ? undefined : ({ messageId: 'separate', fix } as const);
  return markdown && { kind: 'touchesHtml', ...markdown, cure };
}

export function indentedBody(subject: Subject): BodyFault | undefined {
  const { call, info, document } = subject;
  if (!info.bodyIndent || !isRendered(call, info)) return undefined;
  const lines = linesOf(subject);
  const [first] = lines;
  // What a nested call prints is unknown.
  if (!first?.breaksBefore || /^\{\{[<%]/.test(document.getText(first))) return undefined;

  const lead = leadOf(call, document);
  const forgiven = info.bodyIndent === 'removed' && lead.trim() === '' ? lead : '';
  const isSpliced = info.body === 'printed' && !call.parent;
  const staysInHtml = isSpliced && first.breaksBefore < (info.lineEndsToLeaveHtml ?? Infinity);
  if (isSpliced && (staysInHtml || document.lineAt(first.range[0]).kind !== 'indentedCode')) return undefined;
  const depthOf = ({ indent }: BodyLine): number =>
    columnsOf(indent.startsWith(forgiven) ? indent.slice(forgiven.length) : indent);
  // A body that only starts with indented lines starts with a sample.
  if (lines.some((line) => depthOf(line) < CODE_INDENT)) return undefined;

  const kept = isSpliced ? document.lineAt(first.range[0]).prefix : forgiven;
  const fix: FixFunction = (fixer) =>
    lines
      .filter(({ indent }) => indent.startsWith(first.indent))
      .map(({ indent, range: [start] }) =>
        fixer.replaceTextRange([start - indent.length, start - indent.length + first.indent.length], kept),
      );
  return { kind: 'indented', range: first.range, cure: { messageId: 'unindent', fix } };
}

/** The `>` marks of the quote around a call stay in its body. */
export function quotedBody(subject: Subject): BodyFault | undefined {
  const { call, info, document } = subject;
  if (info.body !== 'markdown' || !info.bodyIndent || call.parent) return undefined;
  const prefix = document.lineAt(call.range[0]).prefix.trim();
  const lines = prefix === '' ? [] : linesOf(subject).filter(({ breaksBefore }) => breaksBefore > 0);
  const [first] = lines;
  if (!first || !lines.every(({ content }) => content.startsWith(prefix))) return undefined;
  const fix: FixFunction = (fixer) =>
    lines.map(({ indent, content, range: [start] }) =>
      fixer.removeRange([start - indent.length, start + prefix.length + (content[prefix.length] === ' ' ? 1 : 0)]),
    );
  return { kind: 'quoted', range: first.range, cure: { messageId: 'unquote', fix } };
}

/** The types of the body's top-level blocks, read as a page of its own. */
function blocksOf(subject: Subject): string[] {
  const lines = linesOf(subject);
  const margin = lines.find(({ breaksBefore }) => breaksBefore > 0)?.indent ?? '';
  const text = lines.map(
    ({ indent, content, breaksBefore }) => '\n'.repeat(breaksBefore) + indent.replace(margin, '') + content,
  );
  return subject.document
    .reread(text.join(''))
    .root.children.map(({ type }) => type)
    .filter((type) => type !== 'definition');
}

export function blocksInInlineElement(subject: Subject): BodyFault | undefined {
  const { call, info } = subject;
  if (info.inlineWrapper === undefined || !isRendered(call, info) || call.children.some(({ close }) => close))
    return undefined;
  const blocks = blocksOf(subject).filter((type) => type !== 'html');
  // A spliced body begins on the template's own line, where it starts no block.
  const holdsBlocks = blocks.length > 1 || (info.body === 'markdown' && blocks.some((type) => type !== 'paragraph'));
  return holdsBlocks ? { kind: 'blocks', range: call.open.range, what: info.inlineWrapper } : undefined;
}

export function loneParagraph(subject: Subject): BodyFault | undefined {
  const { call, info } = subject;
  if (info.loneParagraph !== 'dropped' || info.output !== 'block' || info.inlineWrapper !== undefined) return undefined;
  return call.children.every(({ close }) => !close) && blocksOf(subject).join() === 'paragraph'
    ? { kind: 'lone', range: call.open.range }
    : undefined;
}

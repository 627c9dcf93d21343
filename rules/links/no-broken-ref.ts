import { defineRule, itemAt, type Document, type Range, type Shortcode } from '../../src/rule-api.js';
import { decodePercents, encodePart, parseAddress, type Fragment } from './address.js';
import { AnchorCheck, THIS_PAGE } from './anchor-check.js';
import { createAdviser } from './suggestions.js';

export default defineRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow `ref` and `relref` calls whose page or anchor is missing', recommended: 'error' },
    hasSuggestions: true,
    triggers: [/\{\{[<%]\s*(?:rel)?ref\b/],
    messages: {
      absent: 'Hugo finds no page "{{place}}", and the build fails{{aside}}. {{advice}}',
      unpublished:
        'The page "{{place}}" is a draft, so Hugo does not find it, and the build fails{{aside}}. {{advice}}',
      ambiguous: 'Several pages are named "{{place}}", so Hugo picks none, and the build fails{{aside}}. {{advice}}',
      anchor: 'On Hugo {{page}} has no anchor "#{{id}}", so the link does not jump to its section. {{advice}}',
      replace: 'Change it to "{{replacement}}".',
    },
  },
  create(context) {
    const { document, site, report } = context;
    const target = context.targets.find(({ templates }) => templates === 'shortcodes');
    const anchors = new AnchorCheck(context);
    const advise = createAdviser();

    function check(call: Shortcode): void {
      const ref = readRef(call, document);
      if (!target || !ref || site.isBuilt() === false) return;
      const page = ref.path === '' ? THIS_PAGE : site.links.resolveRef(ref.query);
      const [start] = call.range;

      if (page?.status === 'missing') {
        const isInComment = itemAt(document.comments, start) !== undefined;
        if (mayNotRun(call, document) && site.rendersRawHtml() !== true) return;
        const otherwise = isInComment ? 'Escape the call, or remove it.' : 'Give the path of a content file.';
        const { advice, suggest } = advise(ref.pathRange, () => site.links.nearestRef(ref.query), otherwise);
        const data = { place: page.place, aside: isInComment ? ', even inside a comment' : '', advice };
        report({ range: ref.range, messageId: page.reason === 'unconverted' ? 'absent' : page.reason, data, suggest });
      } else if (page && ref.fragment && anchors.lacks(page, ref.fragment.id, target)) {
        if (document.isInCode(start) || itemAt(document.comments, start)) return;
        const { id, range } = ref.fragment;
        const search = (): string | undefined => {
          const nearest = anchors.nearest(page, id, target);
          return nearest && encodePart(nearest);
        };
        const { advice, suggest } = advise(range, search, 'Use the ID of one of its headings.');
        const data = { page: page.isSamePage ? 'this page' : `"${ref.path}"`, id, advice };
        report({ range, messageId: 'anchor', data, suggest });
      }
    }

    return {
      shortcode(call) {
        if ((call.name === 'ref' || call.name === 'relref') && !call.close) check(call);
      },
    };
  },
});

interface Ref {
  readonly range: Range;
  readonly path: string;
  readonly pathRange: Range;
  readonly query: { path: string; language: string | undefined };
  readonly fragment: Fragment | undefined;
}

function readRef({ parameters, range }: Shortcode, document: Document): Ref | undefined {
  const named = (name: string): Shortcode['parameters'][number] | undefined =>
    parameters.find((parameter) => parameter.name?.toLowerCase() === name);
  const argument = parameters[0]?.name === undefined ? parameters[0] : named('path');
  if (!argument) return undefined;
  const source = document.getText(argument.valueRange);
  const start = argument.valueRange[0] + Math.max(0, source.indexOf(argument.value));
  const [, written = '', id] = /^([^?#]*)[^#]*(?:#(.+))?/.exec(argument.value) ?? [];
  // Hugo drops the scheme and the host of a URL, and looks for the rest.
  const path = decodePercents(written.replace(/^(?:[a-z]+:)?\/\/[^/]*/i, ''));
  const end = start + argument.value.length;
  // The fragment may also follow the call: `[a]({{< ref "b" >}}#c)`.
  const after = /^\/?(#[^\s()"'<>]+)/.exec(document.text.slice(range[1], range[1] + 500));
  const fragment =
    id === undefined
      ? after?.[1] === undefined
        ? undefined
        : parseAddress(after[1], range[1] + after[0].length - after[1].length, 'markdown')?.fragment
      : { id: decodePercents(id), range: [end - id.length, end] as const };
  const query = { path, language: named('lang')?.value || undefined };
  return { range: argument.valueRange, path, pathRange: [start, start + written.length], query, fragment };
}

/** Hugo runs a `{{< >}}` call only when its place survives in the output, and raw HTML may be dropped. */
function mayNotRun({ form, parent, range }: Shortcode, document: Document): boolean {
  return form === '<' && !parent && itemAt(document.rawHtml, range[0]) !== undefined;
}

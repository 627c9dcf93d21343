import { indexAt, itemAt, itemsIn } from '../../../src/rule-api.js';
import type { Document, FixFunction, Range, Target, TemplateTag } from '../../../src/rule-api.js';
import { findWrappablePassages, type Passage } from './wrappable-blocks.js';
import type { Samples } from '../shared/sample-tags.js';

export interface Wrapper {
  /** Undefined when the wrapper of earlier samples holds these too. */
  readonly fix: FixFunction | undefined;
  /** No target shows anything of it. */
  readonly isInvisible: boolean;
}

/** Makes the choice of a `raw` wrapper for each of a page's samples. */
export function wrapperChooser(
  all: readonly Samples[],
  document: Document,
  targets: readonly Target[],
): (samples: Samples) => Wrapper {
  const allRunTemplates = targets.every((target) => target.templates === 'liquid');
  const certainty = new Map(all.flatMap(({ tags, certain }) => tags.map((tag) => [tag, certain] as const)));
  const passages = findWrappablePassages(document).filter(({ range }) => {
    const tags = itemsIn(document.templateTags, range);
    const wanted = tags[0] && certainty.get(tags[0]);
    return wanted !== undefined && tags.every((tag) => certainty.get(tag) === wanted && !isRawTag(tag));
  });
  const wrapped = new Set<Passage>();

  return ({ place, tags, certain }) => {
    const passage = itemAt(passages, (tags[0] as TemplateTag).range[0]);
    const isLoneFence = passage?.first.kind === 'fencedCode' && passage.range.join() === place.range.join();
    // Jekyll takes a page's excerpt from the top, up to the first blank line.
    const opensPage = passage?.first.block === document.blocks[0];
    if (!passage || (allRunTemplates && (!isLoneFence || opensPage))) {
      return { fix: wrapInPlace(tags, document), isInvisible: allRunTemplates || place.kind === 'comment' };
    }
    if (wrapped.has(passage)) return { fix: certain ? undefined : wrapInPlace(tags, document), isInvisible: certain };
    wrapped.add(passage);
    return { fix: wrapInComments(passage, document), isInvisible: true };
  };
}

/**
 * Puts `raw` around the tags, with no white space of its own. The engine then hands Markdown exactly the text that the
 * author wrote, so no list, quote, table or code span can parse differently.
 */
function wrapInPlace(tags: readonly TemplateTag[], document: Document): FixFunction {
  return function* (fixer) {
    for (const run of runsOf(tags, document)) {
      const first = run[0] as TemplateTag;
      if (isRawTag(first)) {
        yield fixer.replaceTextRange([first.range[0], first.range[0] + 2], '{{ "{%" }}');
        continue;
      }
      const range = widen(first, run.at(-1) as TemplateTag, document);
      yield fixer.replaceTextRange(range, `{% raw %}${document.getText(range)}{% endraw %}`);
    }
  };
}

/** `raw` cannot hold its own tags on every engine. */
const isRawTag = ({ name }: TemplateTag): boolean => name === 'raw' || name === 'endraw';

/** Tags with no other tag between them share a wrapper. */
function runsOf(tags: readonly TemplateTag[], { templateTags }: Document): TemplateTag[][] {
  const runs: TemplateTag[][] = [];
  for (const tag of tags) {
    const run = runs.at(-1);
    const previous = templateTags[indexAt(templateTags, tag.range[0]) - 1];
    if (run && previous && run.at(-1) === previous && !isRawTag(previous) && !isRawTag(tag)) run.push(tag);
    else runs.push([tag]);
  }
  return runs;
}

/** A brace that touched the wrapper would form `{{%` or `%}}` with it. */
function widen(first: TemplateTag, last: TemplateTag, { text, templateTags }: Document): Range {
  const floor = templateTags[indexAt(templateTags, first.range[0]) - 1]?.range[1] ?? 0;
  const ceiling = templateTags[indexAt(templateTags, last.range[0]) + 1]?.range[0] ?? text.length;
  const belongs = last.terminated ? /\}/ : /[^\s`<]/;
  let [start, end] = [first.range[0], last.range[1]];
  while (start > floor && /[${]/.test(text.charAt(start - 1))) start--;
  while (end < ceiling && belongs.test(text.charAt(end))) end++;
  return [start, end];
}

/** Puts `raw` around a passage, in comments, so that an engine without templates shows nothing of it. */
function wrapInComments({ first, last }: Passage, document: Document): FixFunction {
  const gap = (first.ending || document.lineEnding).repeat(2);
  return (fixer) => [
    fixer.insertTextBefore(first, `<!-- {% raw %} -->${gap}`),
    fixer.insertTextAfter(last, `${gap}<!-- {% endraw %} -->`),
  ];
}

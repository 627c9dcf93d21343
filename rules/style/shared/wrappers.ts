import { byRange, indexAt, type Range } from '../../../src/rule-api.js';
import type { Page } from '../../shared/page.js';
import { colonBlocksOf } from './colon-blocks.js';
import { isComponent, likelyMdxOf } from './components.js';

/** A JSX element, a component or a `:::` block. Markdown in it is often indented, with no effect on the page. */
export interface Wrapper {
  readonly range: Range;
  readonly kind: 'jsx' | 'component' | 'container';
  readonly name: string;
  /** Its tags share their lines with text, so no block may start or end between them. */
  readonly inline: boolean;
  readonly parent: Wrapper | undefined;
}

const cache = (): { found?: Wrapper[] } => ({});

/** The wrappers that hold the offset, the innermost first. */
export function wrappersAt(page: Page, offset: number): Wrapper[] {
  const all = (page.document.memo(cache).found ??= findWrappers(page));
  const around: Wrapper[] = [];
  for (let wrapper = all[indexAt(all, offset)]; wrapper; wrapper = wrapper.parent) {
    if (offset < wrapper.range[1]) around.push(wrapper);
  }
  return around;
}

function findWrappers(page: Page): Wrapper[] {
  const { document, targets } = page;
  const hasComponents = targets.some(({ vue, isStandIn }) => vue || isStandIn);
  const components = hasComponents ? document.htmlElements.filter(({ open }) => isComponent(open, page)) : [];
  const containers = document.dialect.containers ? colonBlocksOf(document) : [];
  const all = [
    ...likelyMdxOf(page).elements.map(({ range, name, open }) => ({
      range,
      name,
      kind: 'jsx' as const,
      inline: open.inline,
    })),
    ...components.map(({ range, name }) => ({ range, name, kind: 'component' as const, inline: false })),
    ...containers.map(({ range, name }) => ({ range, name, kind: 'container' as const, inline: false })),
  ];
  let last: Wrapper | undefined;
  return all.sort(byRange).map((each) => {
    let parent = last;
    while (parent && parent.range[1] <= each.range[0]) parent = parent.parent;
    return (last = { ...each, parent });
  });
}

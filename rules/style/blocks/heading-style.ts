import { headingsOf, type Heading } from '../shared/headings.js';
import { choice } from '../shared/options.js';
import { defineStyleRule } from '../shared/style-rule.js';

const SHAPES = {
  atx: 'with hashes at its start only',
  atx_closed: 'with hashes at both ends',
  setext: 'with an underline',
};

export default defineStyleRule({
  meta: {
    aliases: ['MD003'],
    tags: ['headings'],
    docs: { description: 'Require one way of writing headings' },
    yieldsTo: ['no-accidental-block'],
    messages: { style: 'Write this heading {{shape}}.' },
  },
  options: { style: choice('consistent', 'atx', 'atx_closed', 'setext', 'setext_with_atx', 'setext_with_atx_closed') },
  check({ document, report }, { style }) {
    const headings = headingsOf(document);

    function expectedOf({ level }: Heading): Heading['style'] {
      if (style === 'consistent') return (headings[0] as Heading).style;
      if (style === 'setext_with_atx') return level <= 2 ? 'setext' : 'atx';
      if (style === 'setext_with_atx_closed') return level <= 2 ? 'setext' : 'atx_closed';
      return style;
    }

    for (const heading of headings) {
      const expected = expectedOf(heading);
      if (heading.style !== expected) report({ node: heading, messageId: 'style', data: { shape: SHAPES[expected] } });
    }
  },
});

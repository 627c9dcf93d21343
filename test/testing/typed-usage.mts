// A user's TypeScript. The install tests compile it against the packed declarations, and types.test.ts against the
// source. Each `@ts-expect-error` fails the compilation if its line is accepted.
import { defineConfig, defineRule, lintFiles, lintText, RuleTester, stylish, type Formatter, type Rule } from 'mdproof';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

export const noHttpLinks = defineRule({
  meta: {
    docs: { description: 'Disallow links over plain HTTP' },
    fixable: true,
    messages: { insecure: 'Use HTTPS for {{url}}.' },
  },
  create(context) {
    return {
      link(node) {
        const at = context.document.getText(node).lastIndexOf('http://');
        if (!node.url.startsWith('http://') || at < 0) return;
        const afterScheme = node.position.start.offset + at + 'http'.length;
        context.report({
          node,
          messageId: 'insecure',
          data: { url: node.url },
          fix: (fixer) => fixer.replaceTextRange([afterScheme, afterScheme], 's'),
        });
      },
    };
  },
});

const maxDepth = defineRule({
  meta: { messages: { deep: 'Too deep.', raise: 'Raise it.' }, defaultOptions: [{ max: 3, allow: ['Notes'] }] },
  create(context) {
    typeOf(context.options[0]).is<{ max: number; allow: string[] }>(true);
    return {
      heading(node) {
        typeOf(node.depth).is<1 | 2 | 3 | 4 | 5 | 6>(true);
        // @ts-expect-error -- a heading has no URL
        void node.url;
        // @ts-expect-error -- no such message
        context.report({ node, messageId: 'shallow' });
        // @ts-expect-error -- no such message
        context.report({ node, messageId: 'deep', suggest: [{ messageId: 'lower', fix: () => null }] });
        // @ts-expect-error -- a report needs a place
        context.report({ messageId: 'deep' });
      },
      'list:exit': (node) => typeOf(node.children[0]!.type).is<'listItem'>(true),
      'token:codeText': (token) => typeOf(token.range[0]).is<number>(true),
      inlineMath: (node) => typeOf(node.value).is<string>(true),
      admonition: (node) => typeOf(node.header).is<string>(true),
      htmlElement: (element) => typeOf(element.open.closing).is<boolean>(true),
      htmlTag: (tag) => typeOf(tag.type).is<'htmlTag'>(true),
      comment: (comment) => typeOf(comment.form).is<'html' | 'link' | 'mdx'>(true),
      shortcode: (call) => typeOf(call.form).is<'<' | '%'>(true),
      templateTag: (tag) => typeOf(tag.type).is<'templateTag'>(true),
    };
  },
});

export const rules: Record<string, Rule> = { noHttpLinks, maxDepth };

new RuleTester({ target: 'hugo' }).run('max-depth', maxDepth, {
  valid: [
    RuleTester.only('# A'),
    { code: '#### A', options: [{ max: 4 }] },
    // @ts-expect-error -- not the option's type
    { code: '#### A', options: [{ max: 'four' }] },
  ],
  invalid: [
    RuleTester.only({ code: '##### A', errors: [{ messageId: 'deep' }] }),
    // @ts-expect-error -- no such message
    { code: '#### A', errors: [{ messageId: 'shallow' }] },
  ],
});

const config = defineConfig({ target: 'hugo', rules: { 'no-broken-link': 'off' } });
typeOf((await lintText('# A', { config, fix: true })).output).is<string | undefined>(true);
export const formatter: Formatter = stylish;
typeOf(stylish(await lintFiles(['docs']))).is<string>(true);

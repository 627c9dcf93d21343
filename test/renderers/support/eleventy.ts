import { Liquid } from 'liquidjs';
import MarkdownIt from 'markdown-it';
import nunjucks from 'nunjucks';

// The libraries and the settings of Eleventy 3.1, without its site around them.
const markdown = new MarkdownIt({ html: true }).disable('code');
const liquid = new Liquid({ strictFilters: true });
const environment = new nunjucks.Environment([], { dev: true });

const body = (page: string) => page.replace(/^---\r?\n(?:.*\r?\n)*?---\r?\n/, '');

/** Eleventy as it comes. It throws for a page that would fail the build. */
export function eleventy(page: string): string {
  return markdown.render(liquid.parseAndRenderSync(body(page)));
}

/** Eleventy with `markdownTemplateEngine: 'njk'`. */
export function eleventyWithNunjucks(page: string): string {
  return markdown.render(environment.renderString(body(page), {}));
}

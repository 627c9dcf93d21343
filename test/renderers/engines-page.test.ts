import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Document } from '../../src/document/document.js';
import { PORTABLE_TARGETS, TARGET_NAMES } from '../../src/generators/index.js';
import { render } from './support/engines.js';
import { renderJs } from './support/js-engines.js';
import { VERDICTS } from './support/verdicts.js';

const page = new Document(readFileSync(join(import.meta.dirname, '../../docs/engines.md'), 'utf8'), {
  ...new Document('').dialect,
  templates: 'none',
});

/** The tables that have a column for each target, with the heading above each. */
function tablesOf({ root }: Document) {
  let heading = '';
  return root.children.flatMap((node) => {
    if (node.type === 'heading') heading = node.children[0].value;
    if (node.type !== 'table') return [];
    const [header, ...rows] = node.children.map((row) => row.children);
    const textOf = (cell) => cell.children.map((child) => page.getText(child)).join('');
    if (textOf(header[0]) !== 'Source') return [];
    return {
      heading,
      targets: header.slice(1).map(textOf),
      rows: rows.map(([source, ...cells]) => ({ source: source.children[0].value, cells: cells.map(textOf) })),
    };
  });
}

async function verdictOf(heading: string, target: string, source: string) {
  let html: string;
  try {
    html = await (render[target] ?? renderJs[target])(`${source.replaceAll('⏎', '\n').replaceAll('·', ' ')}\n`);
  } catch (error) {
    if (/did not start|engines are missing/.test(error.message)) throw error;
    return 'fails';
  }
  return VERDICTS[heading](html);
}

const tables = tablesOf(page);

it('has two tables of each kind, and in them a column for every target', () => {
  const others = TARGET_NAMES.filter((name) => !PORTABLE_TARGETS.includes(name));
  expect(tables.map(({ heading, targets }) => [heading, targets])).toEqual(
    Object.keys(VERDICTS).flatMap((heading) => [
      [heading, PORTABLE_TARGETS],
      [heading, others],
    ]),
  );
});

describe.each(tables)('$heading', ({ heading, targets, rows }) => {
  it.each(rows.map(({ source, cells }) => [source, cells]))('%s', async (source, cells) => {
    const byTarget = (words) => Object.fromEntries(targets.map((target, column) => [target, words[column]]));
    expect(byTarget(await Promise.all(targets.map((target) => verdictOf(heading, target, source))))).toEqual(
      byTarget(cells),
    );
  });
});

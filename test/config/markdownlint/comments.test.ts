import { describe, expect, it } from 'vitest';
import { lintText } from '../../../src/index.js';

const TAG = 'A <b>tag</b>';
const comment = (text) => `<!-- markdownlint-${text} -->`;

/** Each paragraph is followed by a blank line, so the nth is on line 2n - 1. */
async function lint(paragraphs, config: object = { default: false, MD033: true }) {
  const { messages } = await lintText(`${paragraphs.join('\n\n')}\n`, { config });
  return messages;
}

const linesOf = async (paragraphs, config?) =>
  (await lint(paragraphs, config)).filter(({ ruleId }) => ruleId === 'no-inline-html').map(({ line }) => line);

describe("markdownlint's comments", () => {
  it.each([
    ['disable and enable', [TAG, comment('disable'), TAG, comment('enable MD033'), TAG], [1, 9]],
    ['any name, in any case', [comment('DISABLE md001 HTML'), TAG], []],
    ['another rule', [comment('disable MD034 unknown'), TAG], [3]],
    ['disable-line', [`${TAG} ${comment('disable-line no-inline-html')}`, TAG], [3]],
    ['disable-next-line', [`${comment('disable-next-line')}\n${TAG}\n${TAG}`], [3]],
    ['disable-next-line above a blank line', [comment('disable-next-line'), TAG], [3]],
    ['the last switch of a line', [`${TAG} ${comment('disable')} ${comment('enable')}`], [1]],
    ['disable-file', [TAG, comment('disable-file MD033')], []],
    ['restore without capture', [comment('disable'), TAG, comment('restore'), TAG], [7]],
    [
      'capture and restore',
      [comment('disable'), comment('capture'), comment('enable'), TAG, comment('restore'), TAG],
      [7],
    ],
    [
      'configure-file',
      [TAG, 'A <i>tag</i>', comment('configure-file\n{ "MD033": { "allowed_elements": ["b"] } }\n')],
      [3],
    ],
    ['configure-file in YAML', [TAG, comment('configure-file\nMD033: false\n')], []],
    ['a comment in code', [`\`${comment('disable')}\``, TAG], []],
    ['a comment in front matter', [`---\na: ${comment('disable')}\n---`, TAG], [5]],
    ['a switch over two lines', [comment('disable\nMD033'), TAG], [4]],
  ])('%s', async (_name, paragraphs, lines) => {
    expect(await linesOf(paragraphs)).toEqual(lines);
  });

  it('turn on a rule that the configuration has off, with its options', async () => {
    const config = { default: false, MD033: { enabled: false, allowed_elements: ['i'] } };
    expect(await linesOf([TAG, comment('enable MD033'), TAG, 'A <i>tag</i>'], config)).toEqual([5]);
    expect(await linesOf([TAG, comment('enable-file MD033')], config)).toEqual([1]);
  });

  it("do not turn on a rule that mdproof's own configuration has off", async () => {
    const config = { extends: ['markdownlint'], rules: { MD033: 'off' } };
    expect(await linesOf([comment('enable'), TAG], config)).toEqual([]);
  });

  it('leave the other rules alone', async () => {
    const page = ['<div>\n</div>\n# Title'];
    const expected = (await lint(page, { default: false })).map(({ ruleId }) => ruleId);
    expect(expected).not.toEqual([]);
    expect((await lint([comment('disable'), ...page])).map(({ ruleId }) => ruleId)).toEqual(expected);
  });

  it('keep a fix from being applied', async () => {
    const text = `${comment('disable-next-line MD034')}\nhttps://a.example\nhttps://b.example\n`;
    const { output } = await lintText(text, { config: { default: false, MD034: true }, fix: true });
    expect(output).toContain('\nhttps://a.example\n<https://b.example>\n');
  });

  it('warn when configure-file cannot be parsed', async () => {
    expect(await lint([comment('configure-file { "MD033": ')])).toMatchObject([
      { severity: 1, line: 1, message: expect.stringContaining('has no effect') },
    ]);
  });
});

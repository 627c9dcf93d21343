import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode, EncodingError } from '../../src/files/decode.js';

const latin1 = (bytes: string) => Buffer.from(bytes, 'latin1');
const PAGE = '# Café 🙂\r\n\r\ntext\n';

describe('decode', () => {
  it.each([
    ['an empty file', Buffer.of(), '', 'utf-8'],
    ['UTF-8', Buffer.from(PAGE), PAGE, 'utf-8'],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${PAGE}`), `\uFEFF${PAGE}`, 'utf-8'],
    ['UTF-16 LE', Buffer.from(`\uFEFF${PAGE}`, 'utf16le'), `\uFEFF${PAGE}`, 'utf-16le'],
    ['UTF-16 BE', Buffer.from(`\uFEFF${PAGE}`, 'utf16le').swap16(), `\uFEFF${PAGE}`, 'utf-16be'],
    ['Windows-1252', latin1('Caf\xE9 \x93costs\x94 5\x80\x85\x9F'), 'Café “costs” 5€…Ÿ', 'windows-1252'],
    ['UTF-8 with one legacy byte', latin1('\xC3\xA9t\xC3\xA9 \x93'), 'été \uDC93', 'utf-8'],
    ['a legacy byte after a UTF-8 mark', latin1('\xEF\xBB\xBF\xE9 \xE9'), '\uFEFF\uDCE9 \uDCE9', 'utf-8'],
    ['text with terminal colours', Buffer.from('\x1B[1ma\x1B[0m'), '\x1B[1ma\x1B[0m', 'utf-8'],
  ] as const)('reads %s and gives the same bytes back', (_, bytes, text, encoding) => {
    expect(decode(bytes)).toEqual({ binary: false, text, encoding });
    expect(encode(text, encoding)).toEqual(bytes);
  });

  it.each([
    ['a PNG', latin1('\x89PNG\r\n\x1A\n\0\0\0\rIHDR')],
    ['UTF-16 without a mark', Buffer.from(PAGE, 'utf16le')],
    ['UTF-32', latin1('\xFF\xFE\0\0a\0\0\0')],
    ['UTF-16 that is cut short', latin1('\xFF\xFEa\0b')],
    ['noise without a zero byte', Buffer.from(Array.from({ length: 255 }, (_, at) => at + 1))],
  ])('calls %s binary', (_, bytes) => {
    expect(decode(bytes)).toEqual({ binary: true, reason: expect.stringContaining('not linted') });
  });

  it('leaves its input as it is, and reads a view of a larger buffer', () => {
    const whole = Uint8Array.of(1, 0xfe, 0xff, 0, 0x61, 1);
    expect(decode(whole.subarray(1, 5))).toMatchObject({ text: '\uFEFFa' });
    expect([...whole]).toEqual([1, 0xfe, 0xff, 0, 0x61, 1]);
  });

  it('loses no byte of anything that it takes for text', () => {
    const piece = fc.oneof(
      fc.integer({ min: 0x20, max: 0xff }).map((byte) => Buffer.of(byte)),
      fc.string({ unit: 'grapheme', maxLength: 2 }).map((text) => Buffer.from(text)),
      fc.constantFrom('\xED\xB2\x80', '\xC0\x80', '\xF4\x90\x80\x80', '\xF0\x9F\x92\x80').map(latin1),
    );
    const mark = fc.constantFrom('', '\xEF\xBB\xBF', '\xFF\xFE', '\xFE\xFF').map(latin1);
    const property = fc.property(mark, fc.array(piece), (start, pieces) => {
      const bytes = Buffer.concat([start, ...pieces]);
      const decoded = decode(bytes);
      fc.pre(!decoded.binary);
      expect(encode(decoded.text, decoded.encoding)).toEqual(bytes);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe('encode', () => {
  it.each(['→', '🙂', '\x80'])('refuses %j in 8-bit text', (character) => {
    expect(() => encode(character, 'windows-1252')).toThrow(EncodingError);
  });
});

import { Buffer, isUtf8 } from 'node:buffer';

/** `windows-1252` stands for all legacy 8-bit text: it maps each of the 256 bytes to a character of its own. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  readonly binary: false;
  /** A byte order mark stays, as U+FEFF. */
  readonly text: string;
  readonly encoding: Encoding;
}

export interface BinaryVerdict {
  readonly binary: true;
  /** A sentence for the user. */
  readonly reason: string;
}

/** The text holds a character that its encoding has no bytes for. */
export class EncodingError extends Error {}

/** What Windows-1252 has at 0x80 to 0x9F. Some releases of Node decode that range as Latin-1, and none encodes it. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** In bytes read as Latin-1: one well-formed UTF-8 sequence, or else one stray byte. */
const SEQUENCE_OR_STRAY =
  /[\xC2-\xDF][\x80-\xBF]|(?:\xE0[\xA0-\xBF]|\xED[\x80-\x9F]|[\xE1-\xEC\xEE\xEF][\x80-\xBF])[\x80-\xBF]|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF]{2}|[\x80-\xFF]/g;

/** A stray byte in UTF-8 is carried as a lone surrogate, which no well-formed sequence decodes to. */
const STRAY_BYTE_BASE = 0xdc00;
const CARRIED_STRAY_BYTE = /([\uDC80-\uDCFF])/u;

// eslint-disable-next-line no-control-regex -- all but tab, line ends, form feed and escape, which text can hold
const UNPRINTABLE_BYTE = /[\x01-\x08\x0E-\x1A\x1C-\x1F]/g;
/** Random bytes have about 10 %. */
const MAX_UNPRINTABLE_SHARE = 0.04;

const BINARY: BinaryVerdict = {
  binary: true,
  reason: 'This file is binary, or UTF-16 without a byte order mark, so it was not linted.',
};

/** Reads a file's bytes as text, in a way that `encode` reverses byte for byte. */
export function decode(content: Uint8Array): DecodedText | BinaryVerdict {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return decodeUtf16(bytes, 'utf-16le');
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return decodeUtf16(bytes, 'utf-16be');
  if (bytes.includes(0)) return BINARY;
  if (isUtf8(bytes)) return { binary: false, text: bytes.toString('utf8'), encoding: 'utf-8' };

  const raw = bytes.toString('latin1');
  if (raw.length - raw.replace(UNPRINTABLE_BYTE, '').length > raw.length * MAX_UNPRINTABLE_SHARE) return BINARY;
  if (isMostlyUtf8(raw)) return { binary: false, text: decodeDamagedUtf8(raw), encoding: 'utf-8' };
  const text = raw.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252_EXTRAS.charAt(byte.charCodeAt(0) - 0x80));
  return { binary: false, text, encoding: 'windows-1252' };
}

function decodeUtf16(bytes: Buffer, encoding: 'utf-16le' | 'utf-16be'): DecodedText | BinaryVerdict {
  if (bytes.length % 2 !== 0) {
    return { binary: true, reason: 'This file starts like UTF-16 but ends in half a character, so it was not linted.' };
  }
  const text = (encoding === 'utf-16le' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
  return text.includes('\0') ? BINARY : { binary: false, text, encoding };
}

/** A UTF-8 page into which someone pasted a legacy byte must keep its other characters, and with them its anchors. */
function isMostlyUtf8(raw: string): boolean {
  if (raw.startsWith('\xEF\xBB\xBF')) return true;
  let lead = 0;
  for (const [bytes] of raw.matchAll(SEQUENCE_OR_STRAY)) lead += bytes.length > 1 ? 1 : -1;
  return lead >= 0;
}

function decodeDamagedUtf8(raw: string): string {
  return raw.replace(SEQUENCE_OR_STRAY, (bytes) =>
    bytes.length > 1
      ? Buffer.from(bytes, 'latin1').toString('utf8')
      : String.fromCharCode(STRAY_BYTE_BASE + bytes.charCodeAt(0)),
  );
}

/** The reverse of `decode`. Throws an `EncodingError` rather than write a substitute for a character. */
export function encode(text: string, encoding: Encoding): Buffer {
  switch (encoding) {
    case 'utf-8':
      return encodeUtf8(text);
    case 'utf-16le':
      return Buffer.from(text, 'utf16le');
    case 'utf-16be':
      return Buffer.from(text, 'utf16le').swap16();
    case 'windows-1252':
      return Buffer.from(text.replace(/[^\p{ASCII}\xA0-\xFF]/gu, toWindows1252Byte), 'latin1');
  }
}

function encodeUtf8(text: string): Buffer {
  const parts = text.split(CARRIED_STRAY_BYTE);
  return Buffer.concat(
    parts.map((part, at) => (at % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - STRAY_BYTE_BASE))),
  );
}

function toWindows1252Byte(character: string): string {
  const at = WINDOWS_1252_EXTRAS.indexOf(character);
  if (at < 0) throw new EncodingError(`its 8-bit encoding has no "${character}"`);
  return String.fromCharCode(0x80 + at);
}

import { isUtf8 } from 'node:buffer';
import { iconv } from '../libraries.js';

export interface Encoding {
  /** A name that iconv-lite knows. */
  charset: string;
  bom: boolean;
}

export interface Decoded {
  /** Without the BOM; line ends are as in the file. */
  text: string;
  encoding: Encoding;
}

const UTF8: Encoding = { charset: 'utf8', bom: false };
const BOMS = [
  { charset: 'utf8', mark: [0xef, 0xbb, 0xbf] },
  { charset: 'utf32le', mark: [0xff, 0xfe, 0, 0] },
  { charset: 'utf32be', mark: [0, 0, 0xfe, 0xff] },
  { charset: 'utf16le', mark: [0xff, 0xfe] },
  { charset: 'utf16be', mark: [0xfe, 0xff] },
];
const SAMPLE_BYTES = 1024;
const UNDECODABLE = '\ufffd';

/** Undefined for binary data. `declared` is asked only when the bytes are not Unicode. */
export function decode(bytes: Buffer, declared: () => string | undefined): Decoded | undefined {
  const marked = BOMS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return decodeAs(bytes.subarray(marked.mark.length), marked.charset, true);
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (sample.includes(0)) {
    const charset = unmarkedUtf16(sample);
    if (charset) return decodeAs(bytes, charset);
    if (isBinary(sample)) return undefined;
  }
  if (isUtf8(bytes)) return { text: bytes.toString(), encoding: UTF8 };
  return decodeDeclared(bytes, declared()) ?? decodeGuessed(bytes);
}

/** Undefined when the encoding cannot hold the text. */
export function encode(text: string, { charset, bom }: Encoding): Buffer | undefined {
  const whole = bom ? `\ufeff${text}` : text;
  const bytes = charset === 'utf8' ? Buffer.from(whole) : iconv().encode(whole, charset);
  return decodeAs(bytes, charset).text === whole ? bytes : undefined;
}

function decodeAs(bytes: Buffer, charset: string, bom = false): Decoded {
  const text = charset === 'utf8' ? bytes.toString() : iconv().decode(bytes, charset, { stripBOM: false });
  return { text, encoding: { charset, bom } };
}

/** Source code is largely ASCII, which in UTF-16 leaves every other byte zero. */
function unmarkedUtf16(sample: Buffer): string | undefined {
  const zerosAt = (parity: number) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 8) return undefined;
  if (odd > even * 8) return 'utf16le';
  return even > odd * 8 ? 'utf16be' : undefined;
}

/** A stray NUL in a string literal does not make a file binary. */
function isBinary(sample: Buffer): boolean {
  return sample.filter((byte) => byte < 9).length > Math.min(8, sample.length / 16);
}

function decodeDeclared(bytes: Buffer, charset: string | undefined): Decoded | undefined {
  if (!charset || /^(utf|ucs)/i.test(charset) || !iconv().encodingExists(charset)) return undefined;
  const decoded = decodeAs(bytes, charset);
  return decoded.text.includes(UNDECODABLE) ? undefined : decoded;
}

/**
 * The second byte of a GBK or Shift_JIS character can be a backslash or a brace, so reading one as
 * Latin-1 changes the syntax. Latin-1 is the last resort because it keeps every byte.
 */
function decodeGuessed(bytes: Buffer): Decoded {
  const japanese = decodeAs(bytes, 'shift_jis');
  // Chinese read as Shift_JIS comes out as half-width katakana.
  if (isPlausible(japanese.text) && shareOf(japanese.text, /[\uff61-\uff9f]/g) < 0.3) return japanese;
  const chinese = decodeAs(bytes, 'gbk');
  if (isPlausible(chinese.text)) return chinese;
  return isPlausible(japanese.text) ? japanese : decodeAs(bytes, 'latin1');
}

/** An accented Latin letter read as a double-byte character comes out alone, inside a Latin word. */
function isPlausible(text: string): boolean {
  const insideWords = /(?<=[A-Za-z])\P{ASCII}(?!\P{ASCII})|(?<!\P{ASCII})\P{ASCII}(?=[A-Za-z])/gu;
  return !text.includes(UNDECODABLE) && shareOf(text, insideWords) <= 0.5;
}

/** The share of the non-ASCII characters that match. */
function shareOf(text: string, pattern: RegExp): number {
  return (text.match(pattern)?.length ?? 0) / (text.match(/\P{ASCII}/gu)?.length ?? 1);
}

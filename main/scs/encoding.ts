// Bytes to text and back, so that a file is saved the way it was found.
import type { Diagnostic, Severity } from './diagnostic.ts';
import { problems } from './messages.ts';
import type { Problem } from './problem.ts';
import { SourceText } from './source-text.ts';

export interface Encoding {
  /** As `TextDecoder` calls it: `utf-8`, `utf-16le`, `utf-16be`, `windows-1251`, or what an XML declaration names. */
  name: string;
  bom: boolean;
}

export type LineEnd = '\n' | '\r\n';

export interface Decoded {
  /** Without the BOM, and with its line ends as they are. */
  text: string;
  encoding: Encoding;
  /** That of the first line. */
  lineEnd: LineEnd;
  diagnostics: Diagnostic[];
}

const BOM = '\ufeff';
const REPLACEMENT = '\ufffd';
const LEGACY_ENCODING = 'windows-1251';
/** Text in windows-1251 does not come out as a Russian word when it is read as UTF-8. */
const UTF8_WORD = /[а-яА-Я]{4}/;
const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** The text of bytes that are valid UTF-8. */
export function utf8Text(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** In UTF-16 the upper byte of a Latin letter is 0 and of a Cyrillic one 4; no other text starts with those. */
const isUpperByte = (byte: number): boolean => byte === 0 || byte === 4;

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes.length < 2) return undefined;
  const first = bytes[0];
  const second = bytes[1];
  if (first === 0xef && second === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (first === 0 && second === 0) return bytes[2] === 0xfe ? 'utf-32be' : undefined;
  if (first === 0xff && second === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  if ((first === 0xfe && second === 0xff) || isUpperByte(first)) return 'utf-16be';
  return isUpperByte(second) ? 'utf-16le' : undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] !== 0x3c || bytes[1] !== 0x3f) return undefined;
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const name = /^<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return name === undefined || /^utf-?(8|16)/i.test(name) ? undefined : name;
}

function decoded(raw: string, name: string): Decoded {
  const bom = raw.startsWith(BOM);
  const text = bom ? raw.slice(1) : raw;
  const lineEnd = text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
  return { text, encoding: { name, bom }, lineEnd, diagnostics: [] };
}

function noting(
  result: Decoded,
  file: string,
  offset: number,
  severity: Severity,
  problem: Problem,
): Decoded {
  const place = new SourceText(file, result.text).place(offset, Math.min(offset + 1, result.text.length));
  return { ...result, diagnostics: [{ ...place, severity, ...problem }] };
}

const decodeLeniently = (bytes: Uint8Array, name: string): Decoded =>
  decoded(new TextDecoder(name, { ignoreBOM: true }).decode(bytes), name);

function decodeAs(bytes: Uint8Array, label: string, file: string): Decoded {
  let decoder;
  try {
    decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
  } catch {
    return noting(decodeLeniently(bytes, 'utf-8'), file, 0, 'error', problems.unsupportedEncoding(label));
  }
  try {
    return decoded(decoder.decode(bytes), decoder.encoding);
  } catch {
    const result = decodeLeniently(bytes, decoder.encoding);
    const offset = Math.max(result.text.indexOf(REPLACEMENT), 0);
    return noting(result, file, offset, 'error', problems.damagedText(decoder.encoding));
  }
}

/** Reads a source, a list or any other text file: by its BOM, its XML declaration, or else its bytes. */
export function decode(bytes: Uint8Array, file: string): Decoded {
  const name = markedEncoding(bytes) ?? declaredEncoding(bytes);
  if (name) return decodeAs(bytes, name, file);
  const text = utf8Text(bytes);
  if (text !== undefined) return decoded(text, 'utf-8');
  const asUtf8 = decodeLeniently(bytes, 'utf-8').text;
  const validBytes = new TextEncoder().encode(asUtf8.slice(0, asUtf8.indexOf(REPLACEMENT))).length;
  const problem = UTF8_WORD.test(asUtf8) ? problems.mixedEncodings() : problems.notUtf8();
  return noting(decodeLeniently(bytes, LEGACY_ENCODING), file, validBytes, 'warning', problem);
}

function singleByteTable(name: string): Map<string, number> {
  const decoder = new TextDecoder(name);
  const table = new Map<string, number>();
  for (let byte = 0; byte < 256; byte++) table.set(decoder.decode(Uint8Array.of(byte)), byte);
  table.delete(REPLACEMENT);
  return table;
}

/** The distinct characters of a text that would be lost in an encoding. */
export function unencodable(text: string, { name }: Encoding): string[] {
  if (name.startsWith('utf-')) return [];
  const table = singleByteTable(name);
  return [...new Set(text)].filter((char) => !table.has(char));
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Given a `lineEnd`, every line ends so. What the encoding cannot hold becomes `?`: ask `unencodable` first. */
export function encode(text: string, { name, bom }: Encoding, lineEnd?: LineEnd): Uint8Array {
  const whole = (bom ? BOM : '') + (lineEnd ? text.replace(/\r?\n/g, lineEnd) : text);
  if (name === 'utf-8') return new TextEncoder().encode(whole);
  if (name.startsWith('utf-16')) return encodeUtf16(whole, name === 'utf-16le');
  const table = singleByteTable(name);
  return Uint8Array.from(whole, (char) => table.get(char) ?? 0x3f);
}

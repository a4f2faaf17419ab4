import { describe, expect, it } from 'vitest';
import { compileSource } from '../../main/scs/compile-source.ts';
import { decode, encode, unencodable } from '../../main/scs/encoding.ts';
import { pathOfUrl } from '../../main/scs/file-url.ts';
import { compile, connectorsOf, problemsOf } from './support.ts';

const TEXT = '// Ёж\r\nowl => [Ёж\r\nи];;';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const cp1251 = (text: string) =>
  Buffer.from(text.replaceAll('Ёж', '\xa8\xe6').replace('и', '\xe8'), 'latin1');

describe('encodings', () => {
  it.each([
    ['utf-8', false, Buffer.from(TEXT)],
    ['utf-8', true, Buffer.from(`\ufeff${TEXT}`)],
    ['utf-16le', true, utf16(`\ufeff${TEXT}`)],
    ['utf-16le', false, utf16(TEXT)],
    ['utf-16be', true, utf16(`\ufeff${TEXT}`).swap16()],
    ['utf-16be', false, utf16(TEXT).swap16()],
    ['windows-1251', false, cp1251(TEXT)],
  ])('reads %s (BOM: %s) and writes the same bytes back', (name, bom, bytes) => {
    const { text, encoding, lineEnd } = decode(bytes, 'a.scs');
    expect({ text, encoding, lineEnd }).toEqual({ text: TEXT, encoding: { name, bom }, lineEnd: '\r\n' });
    expect(Buffer.from(encode(text.replaceAll('\r', ''), encoding, lineEnd))).toEqual(bytes);
    expect(connectorsOf({ 'A.SCS': bytes })).toEqual(['owl => [Ёж\r\nи]']);
  });

  it('warns at the first byte that is not UTF-8', () => {
    expect(problemsOf({ 'a.scs': cp1251('a -> b;;\na -> [Ёж];;') })).toEqual(['2:7 not-utf8']);
  });

  it('refuses what it would misread', () => {
    expect(problemsOf({ 'a.scs': utf16('\ufeffa -> b;;').subarray(0, -1) })).toEqual(['1:8 damaged-text']);
    expect(problemsOf({ 'a.scs': Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0) })).toEqual([
      '1:1 unsupported-encoding',
    ]);
  });

  it('says so when a stray byte garbles a file that is otherwise UTF-8', () => {
    const bytes = Buffer.concat([
      Buffer.from('a -> [Длинная строка];;\nb -> ['),
      Buffer.of(0xe6),
      Buffer.from('];;'),
    ]);
    expect(problemsOf({ 'a.scs': bytes })).toEqual(['2:7 mixed-encodings']);
  });

  it('follows the declaration of a drawing', () => {
    expect(decode(cp1251('<?xml version="1.0" encoding="windows-1251"?><Ёж/>'), 'a.gwf')).toMatchObject({
      text: expect.stringContaining('<Ёж/>'),
      diagnostics: [],
    });
  });

  it('lists what an encoding cannot hold', () => {
    expect(unencodable('ёж ∅ 😀 ∅', { name: 'windows-1251', bom: false })).toEqual(['∅', '😀']);
    expect(unencodable('∅', { name: 'utf-16le', bom: true })).toEqual([]);
  });
});

describe('linked files', () => {
  it.each([
    ['file://a b/я%20.png', 'kb/birds/a b/я%20.png'],
    ['file://../../../up.png', '../up.png'],
    ['FILE://.\\pictures\\owl.png', 'kb/birds/pictures/owl.png'],
    ['file:///srv/owl.png', '/srv/owl.png'],
    ['file:///C:/kb/owl.png', 'C:/kb/owl.png'],
    ['https://example.org/owl.png', undefined],
  ])('%s', (address, path) => expect(pathOfUrl(address, 'kb/birds/owl.scs')).toBe(path));

  it('copies the bytes in, and depends on missing files too', () => {
    const picture = Uint8Array.of(0xff, 0xd8);
    const files = {
      'kb/a.scs': 'photo = "file://owl.jpg";;\nlost = "file://lost.jpg";;',
      'kb/owl.jpg': picture,
    };
    expect(compile(files)).toMatchObject({
      contents: [
        { format: 'custom', value: picture },
        { format: 'custom', value: '' },
      ],
      dependencies: ['kb/owl.jpg', 'kb/lost.jpg'],
      diagnostics: [{ severity: 'warning', code: 'missing-file', line: 2 }],
    });
  });

  it('says why a file cannot be read', () => {
    const { diagnostics } = compileSource(Buffer.from('a -> "file://b";;'), 'a.scs', () => {
      throw new Error('it is a folder');
    });
    expect(diagnostics[0].message.en).toBe("The file 'b' cannot be read: it is a folder");
  });
});

describe('includes', () => {
  it('share the names of the includer, and find files from their own folder', () => {
    const files = {
      'a.scs': '@tree = oak;; ..bird = [owl];; s = [*^"file://parts/b.scsi"*];;',
      'parts/b.scsi': utf16('\ufeff@tree => ..bird; "file://c.txt";;'),
      'parts/c.txt': 'nest',
    };
    expect(connectorsOf(files)).toEqual(expect.arrayContaining(['oak => [owl]', 's -> (oak => [nest])']));
  });

  it.each([
    ['\n a -> ;;', 'b.scsi', 2, 'missing-target'],
    ['\n\n s <- sc_node_class;;', 'b.scsi', 3, 'type-conflict'],
    ['t = [*^"file://a.scs"*];;', 'b.scsi', 1, 'include-cycle'],
    ['t = [*^"file://none.scsi"*];;', 'b.scsi', 1, 'missing-include'],
    ['t = [*^"https://example.org"*];;', 'b.scsi', 1, 'include-not-allowed'],
  ])('report %j in the included file', (included, file, line, code) => {
    const { diagnostics } = compile({ 'a.scs': 's = [*^"file://b.scsi"*];;', 'b.scsi': included });
    expect(diagnostics).toMatchObject([{ file, line, code, severity: 'error' }]);
  });
});

// The stored form of a page of source records.
import type { Diagnostic } from '../scs/diagnostic.ts';
import { ByteReader, ByteWriter } from './byte-stream.ts';
import type { SourceRecord } from './source-records.ts';

export function encodePage(records: SourceRecord[]): Uint8Array {
  const out = new ByteWriter();
  out.number(records.length);
  for (const { owner, version, size, inputs, diagnostics, blockedBy, given, claims } of records) {
    out.number(inputs.length);
    for (const { file, stamp, hash } of inputs) {
      out.text(file);
      out.text(stamp);
      out.text(hash);
    }
    for (const value of [owner, version, size]) out.number(value);
    for (const texts of [blockedBy, given]) {
      out.number(texts.length);
      for (const text of texts) out.text(text);
    }
    out.text(diagnostics.length > 0 ? JSON.stringify(diagnostics) : '');
    out.number(claims.length);
    for (const value of claims) out.number(value);
  }
  return out.finish();
}

export function decodePage(bytes: Uint8Array): SourceRecord[] {
  const from = new ByteReader(bytes);
  return from.list(() => {
    const inputs = from.list(() => ({ file: from.text(), stamp: from.text(), hash: from.text() }));
    return {
      file: inputs[0].file,
      inputs,
      owner: from.number(),
      version: from.number(),
      size: from.number(),
      blockedBy: from.list(() => from.text()),
      given: from.list(() => from.text()),
      diagnostics: parseDiagnostics(from.text()),
      claims: readClaims(from),
    };
  });
}

function parseDiagnostics(json: string): Diagnostic[] {
  return json === '' ? [] : (JSON.parse(json) as Diagnostic[]);
}

function readClaims(from: ByteReader): Int32Array {
  const claims = new Int32Array(from.number());
  for (let at = 0; at < claims.length; at++) claims[at] = from.number();
  return claims;
}

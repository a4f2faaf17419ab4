import { compileScs } from './compiler.ts';
import { decode } from './encoding.ts';
import { hasErrors, type Facts, type FileReader } from './facts.ts';
import { compileGwf } from './gwf/compile-drawing.ts';
import { LIMITS } from './limits.ts';
import { problems } from './messages.ts';

export function isDrawing(file: string): boolean {
  return /\.gwf$/i.test(file);
}

/** The facts of a source file, SCs or GWF, in any encoding. A fault in it is a diagnostic, never an exception. */
export function compileSource(bytes: Uint8Array, file: string, read?: FileReader): Facts {
  if (bytes.length > LIMITS.fileBytes) return tooLarge(file);
  const decoded = decode(bytes, file);
  // Text that could not be decoded would give only errors that mislead.
  const text = hasErrors(decoded) ? '' : decoded.text;
  const facts = isDrawing(file) ? compileGwf(text, file) : compileScs(text, file, read);
  facts.diagnostics.unshift(...decoded.diagnostics);
  return facts;
}

/** What a source over `LIMITS.fileBytes` compiles to, for a caller that knows its size without reading it. */
function tooLarge(file: string): Facts {
  const facts = compileScs('', file);
  const place = facts.texts[0].source.place(0, 0);
  facts.diagnostics.push({ ...place, severity: 'error', ...problems.fileTooLarge(file) });
  return facts;
}

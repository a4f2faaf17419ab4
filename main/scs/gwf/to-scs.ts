import { ScMemory } from '../../memory/memory.ts';
import type { Diagnostic } from '../diagnostic.ts';
import { scsOf } from '../export/write-scs.ts';
import { generateFacts } from '../generate.ts';
import { ScsError } from '../scs-error.ts';
import { hasErrors } from '../facts.ts';
import { compileGwf } from './compile-drawing.ts';

export interface Conversion {
  /** Empty if the drawing has errors. */
  text: string;
  /** The pictures and other files of the drawing, by the names under which the text expects them beside it. */
  files: Map<string, Uint8Array>;
  diagnostics: Diagnostic[];
}

/** An SCs text that builds the same graph as a drawing. */
export function gwfToScs(drawing: string, file: string): Conversion {
  const facts = compileGwf(drawing, file);
  const { diagnostics } = facts;
  const files = new Map<string, Uint8Array>();
  if (hasErrors(facts)) return { text: '', files, diagnostics };
  // Named after the drawing, so that two conversions in one folder do not replace each other's files.
  const filePrefix = file.replace(/^.*\/|\.gwf$/gi, '').replace(/["\\\n]/g, '_');
  const memory = new ScMemory();
  const firstNew = memory.graph.nextAddr;
  try {
    const stated = generateFacts(memory, facts).filter((_, element) => facts.typedAt.has(element));
    const made = [...memory.elements()].filter((addr) => addr >= firstNew);
    const text = scsOf(memory, [...stated, ...made], {
      filePrefix,
      saveFile: (name, bytes) => files.set(name, bytes),
    });
    return { text, files, diagnostics };
  } catch (error) {
    if (!(error instanceof ScsError)) throw error;
    return { text: '', files, diagnostics: [...diagnostics, ...error.diagnostics] };
  }
}

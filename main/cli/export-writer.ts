import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';
import { describeOmissions, type Omissions } from '../scs/export/omissions.ts';
import { writeGwf } from '../scs/export/write-gwf.ts';
import { writeJsonl } from '../scs/export/write-jsonl.ts';
import { writeScs } from '../scs/export/write-scs.ts';
import type { OriginKind } from '../workspace/types.ts';
import { print, printChunk, say } from './terminal.ts';

export interface ExportOptions {
  format: 'scs' | 'gwf' | 'jsonl';
  runtime?: boolean;
  out?: string;
}

interface Origins {
  kindOf(addr: ScAddr): OriginKind;
}

type Chunks = Generator<string, Omissions | void>;

function* chosenElements(
  memory: ScMemory,
  origins: Origins,
  { format, runtime }: ExportOptions,
): Generator<ScAddr> {
  for (const addr of memory.elements()) {
    const kind = origins.kindOf(addr);
    if (runtime ? kind === 'run-time' : kind !== 'built-in' || format === 'jsonl') yield addr;
  }
}

function chunksOf(memory: ScMemory, elements: Iterable<ScAddr>, { format, out }: ExportOptions): Chunks {
  if (format === 'jsonl') return writeJsonl(memory, elements);
  if (format === 'gwf') return writeGwf(memory, elements);
  if (out === undefined) return writeScs(memory, elements);
  const saveFile = (name: string, bytes: Uint8Array): void => {
    mkdirSync(dirname(join(out, name)), { recursive: true });
    writeFileSync(join(out, name), bytes);
  };
  return writeScs(memory, elements, { saveFile });
}

async function pour(chunks: Chunks, write: (chunk: string) => Promise<void> | void): Promise<void> {
  let next = chunks.next();
  for (; !next.done; next = chunks.next()) await write(next.value);
  if (next.value) describeOmissions(next.value).forEach(say);
}

export async function writeExport(memory: ScMemory, origins: Origins, options: ExportOptions): Promise<void> {
  const chunks = chunksOf(memory, chosenElements(memory, origins, options), options);
  if (options.out === undefined) return pour(chunks, printChunk);
  mkdirSync(options.out, { recursive: true });
  const path = join(options.out, `export.${options.format}`);
  const file = openSync(path, 'w');
  try {
    await pour(chunks, (chunk) => writeFileSync(file, chunk));
  } finally {
    closeSync(file);
  }
  print(path);
}

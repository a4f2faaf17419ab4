import { closeSync, existsSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { codeOf } from '../memory/errors.ts';
import { CORE_KEYNODES } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';
import type { Localized } from '../scs/diagnostic.ts';
import { describeOmissions, type Omissions } from '../scs/export/omissions.ts';
import { writeGwf } from '../scs/export/write-gwf.ts';
import { writeJsonl } from '../scs/export/write-jsonl.ts';
import { writeScs } from '../scs/export/write-scs.ts';
import { LIMITS } from '../scs/limits.ts';
import { draftFor, moveIntoPlace } from '../workspace/atomic-write.ts';
import { Discovery } from '../workspace/discovery.ts';
import { cannotWrite } from '../workspace/errors.ts';
import { fileOf, locate } from '../workspace/location.ts';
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

const TOO_LARGE = {
  en: `The export is over ${LIMITS.fileBytes / 2 ** 20} MiB, which is more than one source can have. To copy a whole system, use a snapshot.`,
  ru: `Экспорт больше ${LIMITS.fileBytes / 2 ** 20} МиБ, а это предел для исходного файла. Чтобы скопировать систему целиком, сделайте снимок.`,
};

function* chosenElements(
  memory: ScMemory,
  origins: Origins,
  { format, runtime }: ExportOptions,
): Generator<ScAddr> {
  for (const addr of memory.elements()) {
    const kind = origins.kindOf(addr);
    const isRetypedCore =
      addr <= CORE_KEYNODES.length && memory.typeOf(addr) !== CORE_KEYNODES[addr - 1].type;
    if (runtime ? kind === 'run-time' : kind !== 'built-in' || isRetypedCore || format === 'jsonl')
      yield addr;
  }
}

function chunksOf(
  memory: ScMemory,
  elements: Iterable<ScAddr>,
  { format, runtime, out }: ExportOptions,
): Chunks {
  if (format === 'jsonl') return writeJsonl(memory, elements);
  if (format === 'gwf') return writeGwf(memory, elements);
  // Only a whole export is to build into the same graph.
  const addsNoKeynodes = !runtime;
  if (out === undefined) return writeScs(memory, elements, { addsNoKeynodes });
  const saveFile = (name: string, bytes: Uint8Array): void => writeFileSync(join(out, name), bytes);
  return writeScs(memory, elements, { saveFile, addsNoKeynodes });
}

function warn({ en, ru }: Localized): void {
  say({ en: `Warning: ${en}`, ru: `Предупреждение: ${ru}` });
}

async function pour(chunks: Chunks, write: (chunk: string) => Promise<void> | void): Promise<void> {
  let bytes = 0;
  let next = chunks.next();
  for (; !next.done; next = chunks.next()) {
    bytes += Buffer.byteLength(next.value);
    await write(next.value);
  }
  // JSON lines lose nothing, and are not a source.
  if (!next.value) return;
  describeOmissions(next.value).forEach(warn);
  if (bytes > LIMITS.fileBytes) warn(TOO_LARGE);
}

/** An earlier export stays until the new one is whole. */
async function pourIntoFile(chunks: Chunks, path: string): Promise<void> {
  const draft = draftFor(path);
  try {
    mkdirSync(dirname(path), { recursive: true });
    const file = openSync(draft, 'wx');
    await pour(chunks, (chunk) => writeFileSync(file, chunk)).finally(() => closeSync(file));
    moveIntoPlace(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw codeOf(error) ? cannotWrite(path, error) : error;
  }
}

function warnIfSource(workspacePath: string, path: string): void {
  const { root, input } = locate(workspacePath);
  if (!new Discovery(root, input).sources.has(fileOf(root, resolve(path)))) return;
  warn({
    en: `${path} is now one of the sources, so the next build will have its facts twice. Move it out, or exclude it in repo.path.`,
    ru: `${path} теперь среди исходных файлов, и при следующей сборке его факты удвоятся. Перенесите его или исключите в repo.path.`,
  });
}

export async function writeExport(
  workspacePath: string,
  memory: ScMemory,
  origins: Origins,
  options: ExportOptions,
): Promise<void> {
  const chunks = chunksOf(memory, chosenElements(memory, origins, options), options);
  if (options.out === undefined) return pour(chunks, printChunk);
  const path = join(options.out, `export.${options.format}`);
  await pourIntoFile(chunks, path);
  warnIfSource(workspacePath, path);
  print(path);
}

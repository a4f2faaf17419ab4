import { resolveIdentifier } from '../../main/memory/identifiers.ts';
import { ScMemory } from '../../main/memory/memory.ts';
import { Owner } from '../../main/memory/owner.ts';
import { compileSource } from '../../main/scs/compile-source.ts';
import type { Omissions } from '../../main/scs/export/omissions.ts';
import { writeGwf } from '../../main/scs/export/write-gwf.ts';
import { writeScs } from '../../main/scs/export/write-scs.ts';
import type { Facts } from '../../main/scs/facts.ts';
import { generateFacts } from '../../main/scs/generate.ts';
import { throwIfErrors } from '../../main/scs/scs-error.ts';
import { spellConnector, TYPE_KEYNODES } from '../../main/scs/vocabulary.ts';
import type { Files } from '../support/folders.ts';
import { describeGraph } from '../support/graph.ts';

export type { Files };

const bytesOf = (body: string | Uint8Array) => (typeof body === 'string' ? Buffer.from(body) : body);

/** Compiles the first of the files; the others can be linked to and included. */
export function compile(source: string | Files): Facts {
  const files = typeof source === 'string' ? { 'main.scs': source } : source;
  const [[file, body]] = Object.entries(files);
  return compileSource(bytesOf(body), file, (path) =>
    Object.hasOwn(files, path) ? bytesOf(files[path]) : undefined,
  );
}

export function build(source: string | Files): ScMemory {
  const facts = compile(source);
  throwIfErrors(facts);
  const memory = new ScMemory();
  generateFacts(memory, facts);
  return memory;
}

/** Each connector in the order of creation, such as `r -> (a => [text])`. A nameless node is its type. */
export function connectorsOf(source: string | Files): string[] {
  const facts = compile(source);
  throwIfErrors(facts);
  const triple = (element: number): string =>
    `${show(facts.sources[element])} ${spellConnector(facts.types[element])} ${show(facts.targets[element])}`;
  const show = (element: number): string => {
    if (facts.sources[element] >= 0) return `(${triple(element)})`;
    const content = facts.contents[element];
    return facts.names[element] ?? (content ? `[${Buffer.from(content.value)}]` : `#${facts.types[element]}`);
  };
  return [...facts.types.keys()].filter((element) => facts.sources[element] >= 0).map(triple);
}

export function typeOf(facts: Facts, name: string): number {
  return facts.types[facts.names.indexOf(name)];
}

/** Such as `2:7 missing-terminator`. */
export function problemsOf(source: string | Files): string[] {
  return compile(source).diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
}

export function drawing(...figures: string[]): Files {
  return { 'main.gwf': `<GWF version="2.0"><staticSector>\n${figures.join('\n')}\n</staticSector></GWF>` };
}

/** The files of an export; by default, of all but the core facts. */
export function exportOf(
  memory: ScMemory,
  format: 'scs' | 'gwf',
  elements = [...memory.elements()].filter((addr) => memory.ownerOf(addr) !== Owner.Core),
): { files: Files; omissions: Omissions } {
  const main = `export.${format}`;
  const files: Files = { [main]: '' };
  const saveFile = (name: string, bytes: Uint8Array) => (files[name] = bytes);
  const pieces =
    format === 'scs'
      ? writeScs(memory, elements, { saveFile, addsNoKeynodes: true })
      : writeGwf(memory, elements);
  for (let piece = pieces.next(); ; piece = pieces.next()) {
    if (piece.done) return { files, omissions: piece.value };
    files[main] += piece.value;
  }
}

/** A text needs a type keynode to state a type, so the graphs that are compared are given all of them. */
export function comparable(memory: ScMemory): string[] {
  for (const name of TYPE_KEYNODES.keys()) resolveIdentifier(memory, name);
  return describeGraph(memory);
}

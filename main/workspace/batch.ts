// Applies the changes of several files at once, so that a fact which moves between them stays in memory.
import type { ScMemory } from '../memory/memory.ts';
import { isLink, type ScAddr } from '../memory/sc-type.ts';
import { hasErrors, placeOfElement } from '../scs/facts.ts';
import { SourceText } from '../scs/source-text.ts';
import { FileBuilder, withdrawClaims } from './file-builder.ts';
import { bindGivenNames, elementsNamedByHand, namesGivenIn, type BoundBatch } from './given-names.ts';
import { formatArcsOf } from './links.ts';
import { connectorsOn } from './naming.ts';
import { addOrphans } from './orphans.ts';
import { isRunTimeOwner } from './owners.ts';
import { findPasts } from './pasts.ts';
import { standingRevision, type Revision } from './revision.ts';
import { SharedElements } from './shared-elements.ts';
import { COMPILER_VERSION, type Compilation } from './source-reader.ts';
import type { SourceRecord, SourceRecords } from './source-records.ts';
import { findTypeConflicts } from './type-conflicts.ts';
import type { Loss } from './types.ts';

export interface FileUpdate {
  file: string;
  /** Nothing if the file is gone. */
  compilation: Compilation | undefined;
}

/** Call it within a commit or a trial of the records. A file with errors keeps its last good facts. */
export function applyUpdates(memory: ScMemory, records: SourceRecords, updates: FileUpdate[]): Loss[] {
  const moves = movesOfLastGoodFacts(records, updates);
  if (moves.length > 0) revise(memory, records, moves);
  return revise(memory, records, updates);
}

function revise(memory: ScMemory, records: SourceRecords, updates: FileUpdate[]): Loss[] {
  let revisions: Revision[] = [];
  for (const { file, compilation } of updates) {
    let record = records.getOrBlank(file);
    if (compilation) {
      const { inputs, facts } = compilation;
      record = {
        ...record,
        version: COMPILER_VERSION,
        inputs,
        diagnostics: facts.diagnostics,
        blockedBy: [],
      };
      records.put(record);
      if (hasErrors(facts)) continue;
    }
    revisions.push({ record, old: records.factsOf(record), facts: compilation?.facts, addrs: [] });
  }
  // The old facts of a refused file stay, and may in turn conflict with a file that has passed so far.
  for (;;) {
    const batch = bindGivenNames(memory, records, revisions);
    const refusals = findTypeConflicts(memory, records, batch);
    if (refusals.size === 0) return build(memory, records, batch, false);
    for (const [{ record }, { diagnostics, blockedBy }] of refusals) {
      records.put({ ...record, diagnostics: [...record.diagnostics, ...diagnostics], blockedBy });
    }
    revisions = revisions.filter((revision) => !refusals.has(revision));
  }
}

/** A file that is renamed while it has errors takes its last good facts along. */
function movesOfLastGoodFacts(records: SourceRecords, updates: FileUpdate[]): FileUpdate[] {
  const broken = new Map<string, SourceRecord>();
  for (const { file, compilation } of updates) {
    const record = compilation ? undefined : records.get(file);
    if (record?.size && hasErrors(record)) broken.set(record.inputs[0].hash, record);
  }
  return updates.flatMap(({ file, compilation }) => {
    const former = compilation && broken.get(compilation.inputs[0].hash);
    if (!former || records.get(file)) return [];
    broken.delete(former.inputs[0].hash);
    const { facts } = records.factsOf(former)!;
    facts.file = file;
    facts.texts[0].source = new SourceText(file, facts.texts[0].source.text);
    return [
      { file, compilation: { ...compilation, facts } },
      { file: former.file, compilation: undefined },
    ];
  });
}

/** Puts back whatever agents erased or changed of these files' facts. */
export function repairFiles(memory: ScMemory, records: SourceRecords, files: SourceRecord[]): void {
  const revisions = files.map((record) => standingRevision(record, records.factsOf(record)));
  build(memory, records, bindGivenNames(memory, records, revisions), true);
}

function build(memory: ScMemory, records: SourceRecords, batch: BoundBatch, repairs: boolean): Loss[] {
  const shared = new SharedElements(memory, records);
  const wereNamedByHand = new Set(
    batch.revisions.flatMap(({ old }) =>
      old ? [...elementsNamedByHand(old.facts).keys()].map((element) => old.addrs[element]) : [],
    ),
  );
  const context = { memory, batch, shared, wereNamedByHand, repairs };
  const pasts = findPasts(batch.revisions);
  for (const revision of batch.revisions) {
    const { record, facts, addrs } = revision;
    if (facts) {
      const claims = new FileBuilder(context, revision, facts, pasts.get(revision)).build();
      const given = namesGivenIn(facts).map(({ name }) => name);
      records.put({ ...record, size: addrs.length, given, claims });
      records.putFacts(record.owner, { facts, addrs });
    } else {
      withdrawClaims(shared, revision);
      records.delete(record);
    }
  }
  const losses = eraseLeftovers(memory, batch.revisions);
  addOrphans(memory, shared.settle(repairs));
  return losses;
}

function eraseLeftovers(memory: ScMemory, revisions: Revision[]): Loss[] {
  if (!revisions.some(({ old }) => old)) return [];
  const kept = new Set(revisions.flatMap(({ addrs }) => addrs));
  const leftovers: ScAddr[] = [];
  const losses: Loss[] = [];
  for (const { old } of revisions) {
    old?.addrs.forEach((addr, element) => {
      if (old.facts.names[element] !== undefined || kept.has(addr) || !memory.exists(addr)) return;
      leftovers.push(addr);
      const connectors = countRunTimeConnectors(memory, addr);
      if (connectors > 0) losses.push({ place: placeOfElement(old.facts, element), connectors });
    });
  }
  memory.erase(leftovers);
  return losses;
}

function countRunTimeConnectors(memory: ScMemory, addr: ScAddr): number {
  const hanging = connectorsOn(memory, addr).filter((connector) => isRunTimeOwner(memory.ownerOf(connector)));
  if (hanging.length === 0) return 0;
  const formatArcs = isLink(memory.typeOf(addr)) ? formatArcsOf(memory, addr) : [];
  return memory.graph.cascadeOf(hanging.filter((connector) => !formatArcs.includes(connector))).size;
}

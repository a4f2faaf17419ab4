// Warnings about several files together. They are worked out from the present state, so none is ever stale.
import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';
import { contentConflict, duplicateName } from '../scs/conflicts.ts';
import type { Diagnostic } from '../scs/diagnostic.ts';
import { placeOf } from '../scs/facts.ts';
import { namesGivenIn } from './given-names.ts';
import { compareFiles, isBaseFile } from './location.ts';
import { bearersOf, findNamed } from './naming.ts';
import type { OriginFinder } from './origins.ts';
import { BASE } from './owners.ts';
import { GIVES_CONTENT, type SourceRecords } from './source-records.ts';

export function contentWarnings(records: SourceRecords): Diagnostic[] {
  const seen = new Set<ScAddr>();
  const repeated = new Set<ScAddr>();
  for (const { file, claims } of records.notable()) {
    if (isBaseFile(file)) continue;
    for (let at = 0; at < claims.length; at += 2) {
      if (claims[at + 1] >= GIVES_CONTENT) (seen.has(claims[at]) ? repeated : seen).add(claims[at]);
    }
  }
  return [...records.claimsOn(repeated)].flatMap(([addr, claims]) => {
    const givers = claims.filter(({ record, givesContent }) => givesContent && !isBaseFile(record.file));
    const [kept, ...ignored] = givers.map(({ record }) => {
      const { facts, addrs } = records.factsOf(record)!;
      const element = addrs.findIndex((other, index) => other === addr && facts.contents[index]);
      return { name: facts.names[element] ?? '...', place: placeOf(facts, facts.contents[element]!) };
    });
    return ignored.map(({ name, place }) => contentConflict(name, place, kept.place));
  });
}

/** The element that has a name as its own keeps it in peace, and otherwise the first to be given it. */
export function duplicateNameWarnings(
  memory: ScMemory,
  records: SourceRecords,
  origins: OriginFinder,
): Diagnostic[] {
  const isShared = (name: string): boolean => bearersOf(memory, name).length > 1;
  const givers = records.notable().filter(({ given }) => given.some(isShared));
  const holders = new Map<string, ScAddr>();
  const warnings: Diagnostic[] = [];
  for (const record of givers.sort((a, b) => compareFiles(a.file, b.file))) {
    const { facts, addrs } = records.factsOf(record)!;
    for (const given of namesGivenIn(facts)) {
      const addr = addrs[given.element];
      const holder = holders.get(given.name) ?? (findNamed(memory, given.name) || addr);
      holders.set(given.name, holder);
      if (holder === addr || memory.ownerOf(holder) === BASE) continue;
      warnings.push(duplicateName(given.name, placeOf(facts, given), origins.originsOf(holder, 1).places[0]));
    }
  }
  return warnings;
}

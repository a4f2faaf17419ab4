// Warnings about several files together. They are worked out from the present state, so none is ever stale.
import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';
import { contentConflict, duplicateName } from '../scs/conflicts.ts';
import type { Diagnostic } from '../scs/diagnostic.ts';
import { placeOf } from '../scs/facts.ts';
import { namesGivenIn } from './given-names.ts';
import { isBaseFile } from './location.ts';
import { bearersOf } from './naming.ts';
import type { OriginFinder } from './origins.ts';
import { BASE } from './owners.ts';
import { GIVES_CONTENT, type SourceRecords } from './source-records.ts';

export function contentWarnings(records: SourceRecords): Diagnostic[] {
  const seen = new Set<ScAddr>();
  const repeated = new Set<ScAddr>();
  for (const { file, claims } of records.all()) {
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

export function duplicateNameWarnings(
  memory: ScMemory,
  records: SourceRecords,
  origins: OriginFinder,
): Diagnostic[] {
  const bearers = (name: string): ScAddr[] =>
    bearersOf(memory, name).filter((addr) => memory.ownerOf(addr) !== BASE);
  const warnings: Diagnostic[] = [];
  for (const record of records.all()) {
    if (!record.given.some((name) => bearers(name).length > 1)) continue;
    const { facts, addrs } = records.factsOf(record)!;
    for (const given of namesGivenIn(facts)) {
      const [first, ...later] = bearers(given.name);
      if (!later.includes(addrs[given.element])) continue;
      warnings.push(duplicateName(given.name, placeOf(facts, given), origins.originsOf(first, 1).places[0]));
    }
  }
  return warnings;
}

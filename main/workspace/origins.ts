// Where an element came from.
import type { ScMemory } from '../memory/memory.ts';
import { Owner } from '../memory/owner.ts';
import { isConnector, isLink, ScType, type ScAddr } from '../memory/sc-type.ts';
import { Keynodes } from '../memory/keynodes.ts';
import type { Place } from '../scs/diagnostic.ts';
import { placeOf, placesOfElement } from '../scs/facts.ts';
import type { BuiltFacts } from './built-facts.ts';
import { isBaseFile } from './location.ts';
import { BASE, isFileOwner, isModuleOwner, isSharedOwner, moduleOfOwner, SOURCES } from './owners.ts';
import type { Claim, SourceRecord, SourceRecords } from './source-records.ts';
import type { OriginKind, Origins } from './types.ts';

const DECODED_FILES = 16;

export class OriginFinder {
  private readonly memory: ScMemory;
  private readonly records: SourceRecords;
  /** Neighbours are mostly asked about together. A record never changes, so an entry is never stale. */
  private readonly decoded = new Map<SourceRecord, BuiltFacts | undefined>();

  constructor(memory: ScMemory, records: SourceRecords) {
    this.memory = memory;
    this.records = records;
  }

  kindOf(addr: ScAddr): OriginKind {
    const owner = this.memory.ownerOf(addr);
    if (isFileOwner(owner))
      return isBaseFile(this.records.ofOwner(owner)?.file ?? '') ? 'built-in' : 'source';
    if (owner === Owner.Core || owner === BASE) return 'built-in';
    if (owner === SOURCES) return 'source';
    return isModuleOwner(owner) ? 'module' : 'run-time';
  }

  originsOf(addr: ScAddr, maxFiles: number): Origins {
    const { memory } = this;
    const kind = this.kindOf(addr);
    if (kind === 'module')
      return { kind, module: moduleOfOwner(memory, memory.ownerOf(addr)), places: [], moreFiles: 0 };
    if (kind === 'run-time' || !memory.exists(addr)) return { kind, places: [], moreFiles: 0 };
    const stated = this.statedElementOf(addr);
    const files = this.filesOf(stated);
    const places = files.slice(0, maxFiles).map((record) => this.placesIn(record, stated));
    return {
      kind,
      places: [...places.flatMap(({ defining }) => defining), ...places.flatMap(({ others }) => others)],
      moreFiles: Math.max(files.length - maxFiles, 0),
    };
  }

  /** No sentence states an identifier or a `binary_*` arc: they come from where their element does. */
  private statedElementOf(addr: ScAddr): ScAddr {
    const { memory } = this;
    if (!isSharedOwner(memory.ownerOf(addr))) return addr;
    const type = memory.typeOf(addr);
    if (isConnector(type)) {
      if (type === ScType.ConstCommonArc) return memory.sourceOf(addr);
      const target = memory.targetOf(addr);
      return memory.sourceOf(addr) === Keynodes.nrel_system_identifier ? memory.sourceOf(target) : target;
    }
    const pair = isLink(type) ? memory.graph.incoming.first[addr] : 0;
    const isNamingPair = memory.typeOf(pair) === ScType.ConstCommonArc && isSharedOwner(memory.ownerOf(pair));
    return isNamingPair ? memory.sourceOf(pair) : addr;
  }

  /** Those that give it a type or content come first. */
  filesOf(addr: ScAddr): SourceRecord[] {
    const own = this.records.ofOwner(this.memory.ownerOf(addr));
    if (own && own.given.length === 0) return [own];
    const weight = ({ type, givesContent }: Claim): number => Number(type !== 0) + Number(givesContent);
    const claims = this.records.claimsOn([addr]).get(addr)!;
    const claimants = claims.sort((a, b) => weight(b) - weight(a)).map(({ record }) => record);
    return [...new Set(own ? [own, ...claimants] : claimants)];
  }

  private placesIn(record: SourceRecord, addr: ScAddr): { defining: Place[]; others: Place[] } {
    const { facts, addrs } = this.factsOf(record)!;
    const defining: Place[] = [];
    const others: Place[] = [];
    for (let element = addrs.indexOf(addr); element >= 0; element = addrs.indexOf(addr, element + 1)) {
      const places = placesOfElement(facts, element);
      const span = facts.contents[element] ?? facts.typedAt.get(element);
      const index =
        span && facts.names[element] !== undefined ? mentionBefore(places, placeOf(facts, span)) : -1;
      defining.push(...(index < 0 ? [] : places.splice(index, 1)));
      for (const place of places) others.push(place);
    }
    return { defining, others };
  }

  private factsOf(record: SourceRecord): BuiltFacts | undefined {
    if (!this.decoded.has(record)) {
      if (this.decoded.size === DECODED_FILES) this.decoded.delete(this.decoded.keys().next().value!);
      this.decoded.set(record, this.records.factsOf(record));
    }
    return this.decoded.get(record);
  }
}

/** The mention that a type or content at this place is about: the last one that begins before it ends, or on its line. */
function mentionBefore(mentions: Place[], place: Place): number {
  const index = mentions.findLastIndex(({ file, line }) => file === place.file && line <= place.endLine);
  return Math.max(index, 0);
}

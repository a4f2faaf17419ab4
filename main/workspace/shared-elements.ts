// Elements that files share by name. Each is what all the claims on it add up to.
import { CORE_KEYNODES } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import { Owner } from '../memory/owner.ts';
import { isConnector, isLink, mergeTypes, ScType, type ScAddr } from '../memory/sc-type.ts';
import type { LinkContent } from '../scs/facts.ts';
import { constancyOfName } from '../scs/vocabulary.ts';
import type { BuiltFacts } from './built-facts.ts';
import { readJson, writeJson } from '../memory/json-notes.ts';
import { formatArcsOf, setLinkContent } from './links.ts';
import { isBaseFile } from './location.ts';
import { findNamed, identifierPartsOf, isGlobal } from './naming.ts';
import { BASE, isFileOwner, isRunTimeOwner, ORPHAN, SOURCES } from './owners.ts';
import type { Claim, SourceRecord, SourceRecords } from './source-records.ts';

export const ADOPTED_NOTE = 'adopted/';

/** An element that was made at run time before a file mentioned it, as it was then. */
export interface Adoption {
  owner: number;
  type: ScType;
}

/** What has to be worked out again. The rest stays as it is, with whatever agents did to it. */
export interface Review {
  name: string;
  type: boolean;
  content: boolean;
}

export function sharedOwnerOf(file: string): number {
  return isBaseFile(file) ? BASE : SOURCES;
}

/** A named element, with its identifier and its `binary_*` arc. */
export function withParts(memory: ScMemory, addr: ScAddr, name: string): ScAddr[] {
  const identifier = isGlobal(name) ? undefined : identifierPartsOf(memory, addr);
  return [addr, ...(identifier ?? []), ...(isLink(memory.typeOf(addr)) ? formatArcsOf(memory, addr) : [])];
}

export function handOver(memory: ScMemory, addr: ScAddr, name: string, owner: number): void {
  for (const part of withParts(memory, addr, name)) memory.setOwner(part, owner);
}

/** Collects the shared elements that one batch of files touches, and then settles each of them once. */
export class SharedElements {
  private readonly memory: ScMemory;
  private readonly records: SourceRecords;
  private readonly reviews = new Map<ScAddr, Review>();
  private readonly decoded = new Map<SourceRecord, BuiltFacts | undefined>();

  constructor(memory: ScMemory, records: SourceRecords) {
    this.memory = memory;
    this.records = records;
  }

  /** Takes in a new claim. Most only add to what is there, and need no look at the other claims. */
  add(addr: ScAddr, name: string, type: ScType, givesContent: boolean, claimant: number): void {
    const { memory } = this;
    const owner = memory.ownerOf(addr);
    const present = memory.typeOf(addr);
    const merged = type === 0 ? present : mergeTypes(present, type);
    const keepsOwner = owner === SOURCES || owner === claimant || owner === Owner.Core;
    if (keepsOwner && !givesContent && merged !== undefined && isLink(merged) === isLink(present)) {
      memory.setType(addr, merged);
    } else {
      const isOrphan = owner === ORPHAN;
      this.review(addr, { name, type: type !== 0 || isOrphan, content: givesContent || isOrphan });
    }
  }

  review(addr: ScAddr, review: Review): void {
    const known = this.reviews.get(addr);
    if (!known) return void this.reviews.set(addr, review);
    // It may also be reached through a name that was given to it by hand.
    if (known.name !== review.name && findNamed(this.memory, review.name) === addr) known.name = review.name;
    known.type ||= review.type;
    known.content ||= review.content;
  }

  /** Call it once the records hold the new claims. Returns the elements that no file mentions any more. */
  settle(forgetsRunTime: boolean): Map<ScAddr, string> {
    const { memory } = this;
    const orphans = new Map<ScAddr, string>();
    for (const [addr, claims] of this.records.claimsOn(this.reviews.keys())) {
      // What a file named by hand, and names no longer, is that file's own again.
      if (!memory.exists(addr) || (claims.length === 0 && isFileOwner(memory.ownerOf(addr)))) continue;
      const review = this.reviews.get(addr)!;
      const adoption = forgetsRunTime ? undefined : this.adoptionOf(addr, claims);
      const wasLink = isLink(memory.typeOf(addr));
      if (review.type) memory.setType(addr, this.typeOf(addr, review.name, claims, adoption));
      const owner = this.settleOwner(addr, review.name, claims, adoption);
      if (review.content || wasLink !== isLink(memory.typeOf(addr))) {
        setLinkContent(memory, addr, this.contentOf(addr, claims), owner);
      }
      if (owner === ORPHAN) orphans.set(addr, review.name);
    }
    return orphans;
  }

  private adoptionOf(addr: ScAddr, claims: Claim[]): Adoption | undefined {
    const { memory } = this;
    const key = ADOPTED_NOTE + addr;
    const owner = memory.ownerOf(addr);
    if (isRunTimeOwner(owner)) {
      const adoption = { owner, type: memory.typeOf(addr) };
      if (claims.length > 0) writeJson(memory, key, adoption);
      return adoption;
    }
    const adoption = readJson<Adoption>(memory, key);
    if (adoption && claims.length === 0) memory.notes.delete(key);
    return adoption;
  }

  /** Where types disagree, the user's files win over run time and over the built-in ontology. */
  private typeOf(addr: ScAddr, name: string, claims: Claim[], adoption: Adoption | undefined): ScType {
    const present = this.memory.typeOf(addr);
    if (isConnector(present)) return present;

    const types = [...claims.map(({ type }) => type), adoption?.type ?? 0];
    const sum = types.reduce(
      (known, type) => mergeTypes(known, type) ?? known,
      CORE_KEYNODES[addr - 1]?.type ?? 0,
    );
    if (sum !== 0) return sum;
    // The name under review may be one that it was given by hand, which says nothing of its constancy.
    const link =
      findNamed(this.memory, name) === addr ? undefined : identifierPartsOf(this.memory, addr)?.[0];
    return ScType.Node | constancyOfName(link ? this.memory.contents.textOf(link) : name);
  }

  /** Returns the owner of the element's `binary_*` arc. */
  private settleOwner(addr: ScAddr, name: string, claims: Claim[], adoption: Adoption | undefined): number {
    const present = this.memory.ownerOf(addr);
    if (present === Owner.Core || isFileOwner(present)) return SOURCES;
    const owner = claims.length > 0 ? sharedOwnerOf(claims[0].record.file) : (adoption?.owner ?? ORPHAN);
    handOver(this.memory, addr, name, owner);
    return owner;
  }

  private contentOf(addr: ScAddr, claims: Claim[]): LinkContent | undefined {
    const record = claims.find(({ givesContent }) => givesContent)?.record;
    if (!record) return undefined;
    if (!this.decoded.has(record)) this.decoded.set(record, this.records.factsOf(record));
    const { facts, addrs } = this.decoded.get(record)!;
    let element = addrs.indexOf(addr);
    while (element >= 0 && !facts.contents[element]) element = addrs.indexOf(addr, element + 1);
    return facts.contents[element];
  }
}

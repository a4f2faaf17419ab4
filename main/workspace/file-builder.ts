// Puts the facts of one file into memory, and keeps whatever of them is there already.
import type { ScMemory } from '../memory/memory.ts';
import { isLink, type ScAddr } from '../memory/sc-type.ts';
import { NO_ELEMENT, type Facts } from '../scs/facts.ts';
import { elementsNamedByHand, type BoundBatch } from './given-names.ts';
import { isSameContent } from './hashing.ts';
import { generateNodeOrLink, setLinkContent } from './links.ts';
import { findNamed, giveName, identifierPartsOf } from './naming.ts';
import { isSharedOwner } from './owners.ts';
import { NEW_CONTENT, NEW_TYPE, type Past } from './pasts.ts';
import type { Revision } from './revision.ts';
import { sharedOwnerOf, type SharedElements } from './shared-elements.ts';
import { GIVES_CONTENT } from './source-records.ts';

export interface BuildContext {
  memory: ScMemory;
  batch: BoundBatch;
  shared: SharedElements;
  /** The elements without a name of their own that the old facts named by hand. */
  wereNamedByHand: ReadonlySet<ScAddr>;
  /** Whether what agents erased or changed is put back as the file states it. */
  repairs: boolean;
}

export class FileBuilder {
  private readonly context: BuildContext;
  private readonly memory: ScMemory;
  private readonly revision: Revision;
  private readonly facts: Facts;
  private readonly past: Past | undefined;
  private readonly sharedOwner: number;
  private readonly claims: number[] = [];
  /** The names of the old facts, with their elements. One that is claimed as before is taken out. */
  private readonly withdrawn: Map<string, number>;
  private readonly namedByHand: Map<number, string>;
  /** 1 for an element that was erased at run time and stays erased. */
  private readonly staysErased: Uint8Array | undefined;

  constructor(context: BuildContext, revision: Revision, facts: Facts, past: Past | undefined) {
    this.context = context;
    this.memory = context.memory;
    this.revision = revision;
    this.facts = facts;
    this.past = past;
    this.sharedOwner = sharedOwnerOf(revision.record.file);
    this.withdrawn = namesIn(revision);
    this.namedByHand = elementsNamedByHand(facts);
    this.staysErased = past && !context.repairs ? this.findErased(past) : undefined;
  }

  /** Fills the revision's addresses, and returns the file's claims. */
  build(): Int32Array {
    const { memory, past } = this;
    const { names, types } = this.facts;
    const { addrs, record } = this.revision;
    memory.ownedBy(record.owner, () => {
      for (let element = 0; element < types.length; element++) {
        const name = names[element];
        if (name !== undefined) addrs.push(this.share(element, name));
        else addrs.push((past && this.keep(element, past)) || this.generate(element));
      }
    });
    this.claimNamedByHand();
    withdrawClaims(this.context.shared, this.revision, this.withdrawn);
    return new Int32Array(this.claims);
  }

  /** Backwards, since an erased element comes back if a connector that is built needs it as an end. */
  private findErased({ addrs, changes }: Past): Uint8Array {
    const { sources, targets } = this.facts;
    const erased = changes.map((change, element) =>
      Number(change === 0 && !this.memory.exists(addrs[element])),
    );
    for (let element = erased.length - 1; element >= 0; element--) {
      if (!erased[element] && sources[element] !== NO_ELEMENT)
        erased[sources[element]] = erased[targets[element]] = 0;
    }
    return erased;
  }

  private generate(element: number): ScAddr {
    const { types, sources, targets, contents } = this.facts;
    const { addrs } = this.revision;
    return sources[element] === NO_ELEMENT
      ? generateNodeOrLink(this.memory, types[element], contents[element], this.sharedOwner)
      : this.memory.generateConnector(types[element], addrs[sources[element]], addrs[targets[element]]);
  }

  /** The old address of an element of this file alone, or 0 if it has to be made anew. */
  private keep(element: number, past: Past): ScAddr {
    const { memory } = this;
    const { types, sources, targets, contents } = this.facts;
    const { addrs, record } = this.revision;
    const addr = past.addrs[element];
    if (!memory.exists(addr)) return this.staysErased?.[element] ? addr : 0;
    // A node has no ends on either side of the comparison.
    if (memory.sourceOf(addr) !== (sources[element] === NO_ELEMENT ? 0 : addrs[sources[element]])) return 0;
    if (memory.targetOf(addr) !== (targets[element] === NO_ELEMENT ? 0 : addrs[targets[element]])) return 0;

    // Other files may have typed it through a name that it was given by hand, and has lost.
    const rewrites =
      this.context.repairs || (this.context.wereNamedByHand.has(addr) && !this.namedByHand.has(element));
    const wasLink = isLink(memory.typeOf(addr));
    memory.setOwner(addr, record.owner);
    if (rewrites || past.changes[element] & NEW_TYPE) memory.setType(addr, types[element]);
    const isNowLink = isLink(memory.typeOf(addr));
    if (wasLink !== isNowLink || (isNowLink && (rewrites || past.changes[element] & NEW_CONTENT))) {
      setLinkContent(memory, addr, contents[element], this.sharedOwner);
    }
    return addr;
  }

  private share(element: number, name: string): ScAddr {
    const { shared, repairs } = this.context;
    const type = this.facts.typedAt.has(element) ? this.facts.types[element] : 0;
    const givesContent = this.facts.contents[element] !== undefined;
    const found = this.find(element, name);
    const addr = found || this.generateShared(element, name);
    this.claims.push(addr, givesContent ? type | GIVES_CONTENT : type);
    if (found === 0) return addr;
    if (repairs) shared.review(addr, { name, type: true, content: true });
    else if (this.isClaimedAsBefore(element, name, addr)) this.withdrawn.delete(name);
    else if (this.memory.exists(addr)) shared.add(addr, name, type, givesContent, this.sharedOwner);
    return addr;
  }

  private find(element: number, name: string): ScAddr {
    const { memory } = this;
    const { batch, repairs } = this.context;
    const binding = batch.bindings.get(name);
    const bound = binding?.revision.addrs[binding.element] ?? 0;
    const found = memory.exists(bound) ? bound : findNamed(memory, name);
    const before = this.past?.addrs[element] ?? 0;
    if (found !== 0 || before === 0) return found;
    if (this.staysErased?.[element]) return before;
    if (batch.contested.has(name)) return 0;
    if (repairs) return this.repairShared(element, name, before);
    // An agent has taken its identifier away or changed it.
    return memory.exists(before) && isSharedOwner(memory.ownerOf(before)) ? before : 0;
  }

  private generateShared(element: number, name: string): ScAddr {
    const { memory, facts, sharedOwner } = this;
    memory.owner = sharedOwner;
    const addr = generateNodeOrLink(memory, facts.types[element], facts.contents[element], sharedOwner);
    giveName(memory, addr, name);
    memory.owner = this.revision.record.owner;
    return addr;
  }

  /** A named element comes back at its address, which clients may have cached. */
  private repairShared(element: number, name: string, addr: ScAddr): ScAddr {
    const { memory, sharedOwner: owner } = this;
    if (!memory.exists(addr))
      memory.revive({ addr, type: this.facts.types[element], source: 0, target: 0, owner });
    memory.erase(identifierPartsOf(memory, addr)?.[0] ?? 0);
    memory.ownedBy(owner, () => giveName(memory, addr, name));
    return addr;
  }

  private isClaimedAsBefore(element: number, name: string, addr: ScAddr): boolean {
    const before = this.withdrawn.get(name);
    if (before === undefined) return false;
    const { facts, addrs } = this.revision.old!;
    return (
      addrs[before] === addr &&
      facts.types[before] === this.facts.types[element] &&
      isSameContent(facts.contents[before], this.facts.contents[element])
    );
  }

  /** An element that is given a name by hand is shared too, and this file's word on it is one claim among others. */
  private claimNamedByHand(): void {
    const { types, contents } = this.facts;
    const { addrs, old } = this.revision;
    const { shared, repairs, wereNamedByHand } = this.context;
    for (const [element, name] of this.namedByHand) {
      const addr = addrs[element];
      this.claims.push(addr, contents[element] ? types[element] | GIVES_CONTENT : types[element]);
      const isAsBefore =
        wereNamedByHand.has(addr) && this.past?.changes[element] === 0 && old?.addrs.includes(addr);
      if (repairs || !isAsBefore) shared.review(addr, { name, type: true, content: true });
    }
  }
}

function namesIn({ old }: Revision): Map<string, number> {
  const names = new Map<string, number>();
  old?.facts.names.forEach((name, element) => {
    if (name !== undefined) names.set(name, element);
  });
  return names;
}

/** Takes back what the old facts said of these names: of all, if the file is gone. */
export function withdrawClaims(shared: SharedElements, revision: Revision, names = namesIn(revision)): void {
  for (const [name, element] of names) {
    const { facts, addrs } = revision.old!;
    const content = facts.contents[element] !== undefined;
    shared.review(addrs[element], { name, type: facts.typedAt.has(element), content });
  }
}

// The facts that one module's builders have written. They are found again by their owner and their shape,
// so that a reload or a restart with the same code writes nothing and keeps every address.
import { ScError } from '../../memory/errors.ts';
import {
  attachIdentifier,
  findByIdentifier,
  identifierLinkOf,
  requireValidIdentifier,
} from '../../memory/identifiers.ts';
import { incomingOf, membersOf, outgoingOf } from '../../memory/iterators.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { asVariable, isConnector, isNode, isVariable, ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { Template } from '../../memory/template.ts';

/** One member of a structure: a known element, or a new variable. `ends` are indexes of earlier members. */
interface Member {
  addr: ScAddr;
  type: ScType;
  ends?: [source: number, target: number];
}

export class ModuleFacts {
  readonly #memory: ScMemory;
  readonly #owner: number;
  /** What the running code has asked for. */
  readonly #wanted = new Set<ScAddr>();

  constructor(memory: ScMemory, owner: number) {
    this.#memory = memory;
    this.#owner = owner;
  }

  isOwn(addr: ScAddr): boolean {
    return this.#memory.exists(addr) && this.#memory.ownerOf(addr) === this.#owner;
  }

  /** The element of this name, or else a new node of the module. */
  named(name: string, type: ScType): ScAddr {
    const memory = this.#memory;
    requireValidIdentifier(name);
    let node = findByIdentifier(memory, name);
    if (node === 0) {
      node = memory.ownedBy(this.#owner, () => memory.generateNode(type));
      // The name is not the module's, since it must stay if a source comes to state the node.
      attachIdentifier(memory, node, name);
    }
    return this.#want(node);
  }

  connector(type: ScType, source: ScAddr, target: ScAddr): ScAddr {
    const memory = this.#memory;
    const existing = incomingOf(memory, target, type).find(
      (each) => this.isOwn(each) && memory.sourceOf(each) === source,
    );
    return this.#want(existing ?? this.#generate(type, source, target));
  }

  /** `source => target`: one of `candidates` if it has these ends, or else a new one. */
  pair(source: ScAddr, target: ScAddr, candidates: ScAddr[]): ScAddr {
    const memory = this.#memory;
    const existing = candidates.find(
      (each) => this.isOwn(each) && memory.sourceOf(each) === source && memory.targetOf(each) === target,
    );
    return this.#want(existing ?? this.#generate(ScType.ConstCommonArc, source, target));
  }

  /** A structure of the module, with its variables. */
  partsOf(structure: ScAddr): ScAddr[] {
    const memory = this.#memory;
    return [
      structure,
      ...membersOf(memory, structure).filter(
        (member) => this.isOwn(member) && isVariable(memory.typeOf(member)),
      ),
    ];
  }

  /** `source => relation: target`. */
  relation(source: ScAddr, relation: ScAddr, target: ScAddr): ScAddr {
    const pair = this.connector(ScType.ConstCommonArc, source, target);
    this.connector(ScType.ConstPermPosArc, relation, pair);
    return pair;
  }

  /** A structure that holds the template: one of `candidates` if it has that very shape, or else a new one. */
  structure(template: Template, candidates: ScAddr[]): ScAddr {
    const memory = this.#memory;
    const members = membersOfTemplate(template);
    const structure =
      candidates.find((each) => this.#holds(each, members)) ?? this.#generateStructure(members);
    for (const arc of outgoingOf(memory, structure)) this.#want(arc);
    for (const member of membersOf(memory, structure)) this.#want(member);
    return this.#want(structure);
  }

  /** Erases all that earlier code wrote and this code has not asked for. A named node stays while other facts touch it. */
  sweep(): void {
    const memory = this.#memory;
    const owners = memory.graph.owners.subarray(0, memory.graph.nextAddr);
    const stale: ScAddr[] = [];
    for (let addr = owners.indexOf(this.#owner); addr >= 0; addr = owners.indexOf(this.#owner, addr + 1)) {
      if (memory.exists(addr) && !this.#wanted.has(addr)) stale.push(addr);
    }
    memory.erase(stale.filter((addr) => identifierLinkOf(memory, addr) === 0));
    for (const node of stale) {
      const connectors = outgoingOf(memory, node).length + incomingOf(memory, node).length;
      if (connectors === 1) memory.erase([node, identifierLinkOf(memory, node)]);
    }
  }

  #want(addr: ScAddr): ScAddr {
    this.#wanted.add(addr);
    return addr;
  }

  #generate(type: ScType, source?: ScAddr, target?: ScAddr): ScAddr {
    const memory = this.#memory;
    return memory.ownedBy(this.#owner, () =>
      source && target ? memory.generateConnector(type, source, target) : memory.generateNode(type),
    );
  }

  #generateStructure(members: Member[]): ScAddr {
    const structure = this.#generate(ScType.ConstNodeStructure);
    const addrs: ScAddr[] = [];
    for (const { addr, type, ends } of members) {
      addrs.push(addr || this.#generate(type, ...(ends?.map((end) => addrs[end]) ?? [])));
      this.#generate(ScType.ConstPermPosArc, structure, addrs.at(-1));
    }
    return structure;
  }

  #holds(structure: ScAddr, members: Member[]): boolean {
    const memory = this.#memory;
    const addrs = membersOf(memory, structure);
    const fits = ({ addr, type, ends }: Member, index: number): boolean => {
      const held = addrs[index];
      if (addr !== 0) return held === addr;
      if (!this.isOwn(held) || memory.typeOf(held) !== type) return false;
      return !ends || (memory.sourceOf(held) === addrs[ends[0]] && memory.targetOf(held) === addrs[ends[1]]);
    };
    const isUnnamed = identifierLinkOf(memory, structure) === 0;
    return this.isOwn(structure) && isUnnamed && addrs.length === members.length && members.every(fits);
  }
}

/** Each element once, with the ends of a connector before it. */
function membersOfTemplate({ variables, variableAt }: Template): Member[] {
  const members: Member[] = [];
  const indexes = new Map<number | string, number>();
  const add = (variable: number, depth: number): number => {
    const { addr, type = 0, name } = variables[variable];
    const key = addr === 0 ? variable : `#${addr}`;
    const known = indexes.get(key);
    if (known !== undefined) return known;
    const middle = variableAt.findIndex((each, position) => each === variable && position % 3 === 1);
    if (depth > variables.length || (addr === 0 && !(middle < 0 ? isNode(type) : isConnector(type)))) {
      throw new ScError(
        'invalid-template',
        `A condition cannot be stored: ${name ?? 'an item'} needs the type of a node or a connector.`,
      );
    }
    const ends: Member['ends'] =
      middle < 0
        ? undefined
        : [add(variableAt[middle - 1], depth + 1), add(variableAt[middle + 1], depth + 1)];
    indexes.set(key, members.length);
    return members.push({ addr, type: asVariable(type), ends }) - 1;
  };
  for (let middle = 1; middle < variableAt.length; middle += 3) add(variableAt[middle], 0);
  return members;
}

import { ScError } from './errors.ts';
import { membersOf } from './iterators.ts';
import type { ScMemory } from './memory.ts';
import { isConnector, isConstant, isValidType, typeName, type ScAddr, type ScType } from './sc-type.ts';

/** A known element (`addr`), an unknown one of a type (`type`), or only a name. One name is one element. */
export interface TemplateItem {
  name?: string;
  addr?: ScAddr;
  type?: ScType;
}

export type TemplateTriple = readonly [source: TemplateItem, connector: TemplateItem, target: TemplateItem];

/** Elements for named items. Names that the template lacks are ignored. */
export type TemplateParams = ReadonlyMap<string, ScAddr>;

/** One element of a template, however many positions it has. */
export interface TemplateVariable {
  name: string | undefined;
  /** 0 unless it is a known element. */
  addr: ScAddr;
  /** Undefined for a name that no item declares with a type. */
  type: ScType | undefined;
}

const invalid = (triple: number, fault: string): ScError =>
  new ScError('invalid-template', `Triple ${triple + 1} of the template ${fault}.`);

function checkTriple(triple: TemplateTriple, index: number): void {
  for (const { addr, type } of triple) {
    if (addr === 0) throw invalid(index, 'has the address 0');
    if (type === undefined) continue;
    if (!isValidType(type)) throw invalid(index, `has ${type}, which is no sc-type`);
    if (isConstant(type))
      throw invalid(index, `has the constant type ${typeName(type)}; use a variable type`);
  }
  const [source, { name }, target] = triple;
  if (name !== undefined && (name === source.name || name === target.name)) {
    throw invalid(index, `names its connector and one of its ends alike: ${name}`);
  }
}

/** Checked triples, ready to be searched for or generated any number of times. A row has three addresses a triple. */
export class Template {
  readonly triples: readonly TemplateTriple[];
  readonly variables: TemplateVariable[] = [];
  /** The variable at each position of a row. */
  readonly variableAt: number[] = [];
  /** The first position of each name in a row. */
  readonly positions = new Map<string, number>();

  constructor(triples: readonly TemplateTriple[]) {
    this.triples = triples;
    triples.forEach((triple, index) => {
      checkTriple(triple, index);
      for (const item of triple) this.add(item);
    });
  }

  /** The element of each variable before any search, or 0. */
  bind(params: TemplateParams | undefined): ScAddr[] {
    return this.variables.map(({ name, addr }) => (name === undefined ? addr : (params?.get(name) ?? addr)));
  }

  private add({ name, addr = 0, type }: TemplateItem): void {
    const position = name === undefined ? undefined : this.positions.get(name);
    if (position === undefined) {
      if (name !== undefined) this.positions.set(name, this.variableAt.length);
      this.variableAt.push(this.variables.push({ name, addr, type }) - 1);
      return;
    }
    const variable = this.variables[this.variableAt[position]];
    if (addr !== 0 && variable.addr !== 0 && addr !== variable.addr) {
      throw invalid(Math.floor(this.variableAt.length / 3), `gives the name ${name} to a second element`);
    }
    variable.addr ||= addr;
    if (type !== undefined) variable.type = (variable.type ?? 0) | type;
    this.variableAt.push(this.variableAt[position]);
  }
}

/** A triple for each connector in a stored structure. Constants are fixed, and each item is named by its decimal address. */
export function templateOfStructure(memory: ScMemory, structure: ScAddr): Template {
  const members = new Set(membersOf(memory, structure));
  const itemOf = (addr: ScAddr): TemplateItem => {
    const type = memory.typeOf(addr);
    return isConstant(type) ? { name: String(addr), addr } : { name: String(addr), type };
  };
  // Ascending, so that a connector is generated before those that hang on it.
  const connectors = [...members].filter((addr) => isConnector(memory.typeOf(addr))).sort((a, b) => a - b);
  return new Template(
    connectors.map((connector) => {
      const source = memory.sourceOf(connector);
      const target = memory.targetOf(connector);
      if (!members.has(source) || !members.has(target)) {
        throw new ScError(
          'invalid-template',
          `Structure ${structure} holds connector ${connector} but not both its ends.`,
        );
      }
      return [itemOf(source), itemOf(connector), itemOf(target)];
    }),
  );
}

import { ScError } from './errors.ts';
import type { ScMemory } from './memory.ts';
import { asConstant, extendsTo, isConnector, isEdge, isNode, typeName, withoutConstancy } from './sc-type.ts';
import type { ScAddr } from './sc-type.ts';
import type { Template, TemplateParams, TemplateVariable } from './template.ts';

const refused = (message: string): ScError => new ScError('cannot-generate', message);

const describe = ({ name, type }: TemplateVariable): string => name ?? `an unnamed ${typeName(type ?? 0)}`;

function checkParams(memory: ScMemory, template: Template, params: TemplateParams): void {
  for (const [name, addr] of params) {
    const position = template.positions.get(name);
    if (position === undefined) throw refused(`The template has no item named ${name}.`);
    const actual = memory.requireElement(addr, `The parameter ${name}`);
    const { type } = template.variables[template.variableAt[position]];
    if (type === undefined || (isNode(type) && isConnector(actual))) continue;
    if (!extendsTo(asConstant(type), actual)) {
      throw refused(`The parameter ${name} is a ${typeName(actual)}, which does not fit ${typeName(type)}.`);
    }
  }
}

class Generation {
  readonly bound: ScAddr[];
  private readonly memory: ScMemory;
  private readonly template: Template;

  constructor(memory: ScMemory, template: Template, params: TemplateParams | undefined) {
    this.memory = memory;
    this.template = template;
    this.bound = template.bind(params);
  }

  run(): void {
    const { variableAt } = this.template;
    for (const addr of this.bound)
      if (addr !== 0) this.memory.requireElement(addr, 'An element of the template');
    // Given connectors bring their ends before any triple can make those anew.
    for (let at = variableAt.length - 3; at >= 0; at -= 3) {
      if (this.bound[variableAt[at + 1]] !== 0) this.adoptEnds(at);
    }
    for (let at = 0; at < variableAt.length; at += 3) {
      if (this.bound[variableAt[at + 1]] === 0) this.generateTriple(at);
      else this.adoptEnds(at);
    }
  }

  private adoptEnds(at: number): void {
    const { memory, bound } = this;
    const [source, middle, target] = this.template.variableAt.slice(at, at + 3);
    const connector = bound[middle];
    const type = memory.typeOf(connector);
    if (!isConnector(type))
      throw refused(`The middle of triple ${at / 3 + 1} is a ${typeName(type)}, not a connector.`);

    const adopts = (from: ScAddr, to: ScAddr): boolean => {
      if ((bound[source] || from) !== from || (bound[target] || to) !== to) return false;
      if (source === target && from !== to) return false;
      bound[source] = from;
      bound[target] = to;
      return true;
    };
    const from = memory.sourceOf(connector);
    const to = memory.targetOf(connector);
    if (!adopts(from, to) && !(isEdge(type) && adopts(to, from))) {
      throw refused(`The connector of triple ${at / 3 + 1} has other ends than the triple gives it.`);
    }
  }

  private generateTriple(at: number): void {
    const { variableAt, variables } = this.template;
    const middle = variables[variableAt[at + 1]];
    if (!isConnector(middle.type ?? 0)) {
      throw refused(`The middle of triple ${at / 3 + 1}, ${describe(middle)}, needs a connector type.`);
    }
    const source = this.endAt(at);
    const target = this.endAt(at + 2);
    this.bound[variableAt[at + 1]] = this.memory.generateConnector(
      asConstant(middle.type ?? 0),
      source,
      target,
    );
  }

  private endAt(position: number): ScAddr {
    const index = this.template.variableAt[position];
    if (this.bound[index] !== 0) return this.bound[index];
    const variable = this.template.variables[index];
    const { type = 0 } = variable;
    if (isConnector(type))
      throw refused(`The connector ${describe(variable)} is used before a triple makes it.`);
    if (withoutConstancy(type) === 0)
      throw refused(`No type says what to generate for ${describe(variable)}.`);
    return (this.bound[index] = this.memory.generateNode(asConstant(type)));
  }
}

/** Makes a constant for each unknown, wholly or not at all, and returns the row. */
export function generateByTemplate(memory: ScMemory, template: Template, params?: TemplateParams): ScAddr[] {
  if (params) checkParams(memory, template, params);
  const generation = new Generation(memory, template, params);
  memory.transaction(() => generation.run());
  return template.variableAt.map((variable) => generation.bound[variable]);
}

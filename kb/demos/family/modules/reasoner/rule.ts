// One rule of kb/rules.scs: where it applies, and how its conclusion is stated.
import type { ScAddr, ScAgentContext, ScTemplateResultItem } from 'ostis-workstation';

export class Rule {
  readonly #context: ScAgentContext;
  readonly #node: ScAddr;
  readonly #condition: ScAddr;
  readonly #conclusion: ScAddr;
  readonly #different: ScAddr[];

  constructor(context: ScAgentContext, node: ScAddr) {
    this.#context = context;
    this.#node = node;
    this.#condition = context.searchElementByNonRoleRelation(node, 'nrel_if');
    this.#conclusion = context.searchElementByNonRoleRelation(node, 'nrel_then');
    const different = context.searchElementByNonRoleRelation(node, 'nrel_different');
    this.#different = different ? [...context.convertToSet(different)] : [];
    this.#check();
  }

  /** A stored structure is a template as it stands. */
  findMatches(): ScTemplateResultItem[] {
    return this.#context.searchByTemplate(this.#condition).filter((match) => {
      const values = this.#different.map((variable) => match.get(variable));
      return new Set(values).size === values.length;
    });
  }

  /** States the conclusion unless it is known, notes where it came from, and returns the new facts. */
  conclude(match: ScTemplateResultItem): ScAddr[] {
    const context = this.#context;
    const values = new Map(this.#variablesOf(this.#conclusion).map((name) => [name, match.get(name)]));
    if (context.searchByTemplate(this.#conclusion, values, 1).length > 0) return [];

    const facts = this.#factsOf(context.generateByTemplate(this.#conclusion, values));
    for (const fact of facts) {
      context.generateNonRoleRelation(fact, this.#node, 'nrel_derived_by');
      for (const premise of this.#factsOf(match))
        context.generateNonRoleRelation(fact, premise, 'nrel_premise');
    }
    return facts;
  }

  /** A conclusion with a variable of its own would make new elements, and the rounds might never end. */
  #check(): void {
    const name = this.#context.getElementSystemIdentifier(this.#node) || 'A rule';
    if (!this.#condition || !this.#conclusion) throw new Error(`${name} needs both nrel_if and nrel_then.`);
    const bound = this.#variablesOf(this.#condition);
    const used = [...this.#variablesOf(this.#conclusion), ...this.#different];
    if (!used.every((variable) => bound.includes(variable))) {
      throw new Error(`${name} uses a variable that its nrel_if does not have.`);
    }
  }

  #variablesOf(structure: ScAddr): ScAddr[] {
    return [...this.#context.convertToSet(structure)].filter((element) => {
      const type = this.#context.getElementType(element);
      return type.isNode() && type.isVar();
    });
  }

  /** The connectors between nodes. The arcs that end on them only say which relation they are in. */
  #factsOf(match: ScTemplateResultItem): ScAddr[] {
    return [...match]
      .filter(([, , target]) => this.#context.getElementType(target).isNode())
      .map(([, connector]) => connector);
  }
}

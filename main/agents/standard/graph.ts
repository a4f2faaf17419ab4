import { ScType, type ScAddr, type ScAgentContext } from '../index.ts';

/** A connector that was found at some element. */
export interface Match {
  connector: ScAddr;
  /** Its far end. */
  other: ScAddr;
  /** All that a result takes for this match. */
  parts: ScAddr[];
}

/** A connector that belongs to a relation. */
export interface RelationMatch extends Match {
  relation: ScAddr;
  /** The arc from the relation to the connector. */
  relationArc: ScAddr;
}

/** The few questions that the search agents put to memory. */
export class Graph {
  private readonly context: ScAgentContext;

  constructor(context: ScAgentContext) {
    this.context = context;
  }

  is(element: ScAddr, type: ScType): boolean {
    return this.context.getElementType(element).has(type);
  }

  holds(set: ScAddr, element: ScAddr): boolean {
    return this.context.checkConnector(set, element, ScType.ConstPermPosArc);
  }

  /** Both ends of a connector, and nothing for a node. */
  endsOf(element: ScAddr): ScAddr[] {
    if (!this.is(element, ScType.Connector)) return [];
    return [this.context.getArcSourceElement(element), this.context.getArcTargetElement(element)];
  }

  outgoing(source: ScAddr, connectorType: ScType, targetType: ScType = ScType.Unknown): Match[] {
    const triples = this.context.createIterator3(source, connectorType, targetType);
    return Array.from(triples, ([, connector, other]) => ({ connector, other, parts: [connector, other] }));
  }

  incoming(target: ScAddr, connectorType: ScType, sourceType: ScType = ScType.Unknown): Match[] {
    const triples = this.context.createIterator3(sourceType, connectorType, target);
    return Array.from(triples, ([other, connector]) => ({ connector, other, parts: [connector, other] }));
  }

  membersOf(set: ScAddr, type: ScType = ScType.Unknown): Match[] {
    return this.outgoing(set, ScType.ConstPermPosArc, type);
  }

  holdersOf(element: ScAddr, type: ScType = ScType.Unknown): Match[] {
    return this.incoming(element, ScType.ConstPermPosArc, type);
  }

  /** Each `source => relation: target`. */
  pairsFrom(source: ScAddr, targetType: ScType = ScType.ConstNode): RelationMatch[] {
    return this.withRelations(this.outgoing(source, ScType.ConstCommonArc, targetType));
  }

  pairsTo(target: ScAddr, sourceType: ScType = ScType.ConstNode): RelationMatch[] {
    return this.withRelations(this.incoming(target, ScType.ConstCommonArc, sourceType));
  }

  /** One match for each constant node that holds the connector of a match. */
  withRelations(matches: Match[]): RelationMatch[] {
    return matches.flatMap((match) =>
      this.holdersOf(match.connector, ScType.ConstNode).map((holder) => ({
        ...match,
        relation: holder.other,
        relationArc: holder.connector,
        parts: [...match.parts, ...holder.parts],
      })),
    );
  }
}

// Reads a graph from memory.
import type { ScAddr, ScAgentContext } from 'ostis-workstation';
import type { Road } from './algorithms.ts';

export function allRoads(context: ScAgentContext, graph: ScAddr): Road[] {
  return [...context.convertToSet(graph)]
    .filter((member) => context.getElementType(member).isConnector())
    .map((connector) => readRoad(context, connector));
}

export function openRoads(context: ScAgentContext, graph: ScAddr): Road[] {
  const closed = context.convertToSet('concept_closed_road');
  return allRoads(context, graph).filter((road) => !closed.has(road.connector));
}

function readRoad(context: ScAgentContext, connector: ScAddr): Road {
  const [from, to] = context.getConnectorIncidentElements(connector);
  const length = Number(context.getBinaryRelationLinkValue(connector, 'nrel_length'));
  if (!(length > 0)) {
    const ends = [from, to].map((city) => context.getElementSystemIdentifier(city)).join(' and ');
    throw new Error(`The road between ${ends} needs a positive number as its nrel_length.`);
  }
  return { connector, from, to, length, isTwoWay: context.getElementType(connector).isEdge() };
}

// The programs of the agents. When each of them runs is stated in kb/agents.
import { ScAgent, ScModule, ScType, type ScAction, type ScResult } from 'ostis-workstation';
import { shortestPath, spanningTree, totalLength } from './algorithms.ts';
import { allRoads, openRoads } from './map.ts';

const ROUTE = `
  concept_route _-> _route;;
  _route _-> rrel_start:: _start; _-> rrel_finish:: _finish;;
  _route _=> nrel_length:: _length;;`;

const TREE = `
  concept_spanning_tree _-> _tree;;
  _tree _=> nrel_length:: _length;;`;

class ShortestPathAgent extends ScAgent {
  doProgram(action: ScAction): ScResult {
    const { context } = this;
    const [graph, start, finish] = action.getArguments(3);
    const path = shortestPath(openRoads(context, graph), start, finish);
    if (!path) return action.finishUnsuccessfully();

    const route = context.generateByTemplate(ROUTE, {
      _start: start,
      _finish: finish,
      _length: context.generateLink(totalLength(path)),
    });
    action.formResult(...route.elements());
    for (const { from, connector, to } of path) {
      action.updateResult(from, connector, to);
    }
    return action.finishSuccessfully();
  }
}

class SpanningTreeAgent extends ScAgent {
  doProgram(action: ScAction): ScResult {
    const { context } = this;
    const roads = spanningTree(openRoads(context, action.getArgument(1)));
    const tree = context.generateByTemplate(TREE, { _length: context.generateLink(totalLength(roads)) });
    action.formResult(...tree.elements());
    for (const { from, connector, to } of roads) action.updateResult(from, connector, to);
    return action.finishSuccessfully();
  }
}

class RoadClosingAgent extends ScAgent {
  doProgram(action: ScAction): ScResult {
    const { context } = this;
    const [graph, one, other] = action.getArguments(3);
    const roads = openRoads(context, graph).filter(
      ({ from, to }) => (from === one && to === other) || (from === other && to === one),
    );
    if (roads.length === 0) return action.finishUnsuccessfully();

    action.formResult(one, other, 'concept_closed_road');
    for (const { connector } of roads) {
      const mark = context.generateConnector(ScType.ConstPermPosArc, 'concept_closed_road', connector);
      action.updateResult(connector, mark);
    }
    return action.finishSuccessfully();
  }
}

class RoadOpeningAgent extends ScAgent {
  doProgram(action: ScAction): ScResult {
    const closed = this.context.convertToSet('concept_closed_road');
    action.formResult();
    for (const { from, connector, to } of allRoads(this.context, action.getArgument(1))) {
      if (closed.remove(connector)) action.updateResult(from, connector, to);
    }
    return action.finishSuccessfully();
  }
}

export default new ScModule()
  .agentBuilder(ShortestPathAgent, 'shortest_path_agent_implementation')
  .finishBuild()
  .agentBuilder(SpanningTreeAgent, 'spanning_tree_agent_implementation')
  .finishBuild()
  .agentBuilder(RoadClosingAgent, 'road_closing_agent_implementation')
  .finishBuild()
  .agentBuilder(RoadOpeningAgent, 'road_opening_agent_implementation')
  .finishBuild();

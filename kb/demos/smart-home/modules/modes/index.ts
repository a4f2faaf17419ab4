// A specification is knowledge like any other, so one agent can change how another behaves.
import { ScAgent, ScModule, type ScAction, type ScResult } from 'ostis-workstation';

const CONDITIONS = 'nrel_initiation_condition_and_result';

class ModeAgent extends ScAgent {
  doProgram(action: ScAction): ScResult {
    const { context } = this;
    const mode = action.getArgument(1);
    const pair = context.searchElementByNonRoleRelation(mode, 'nrel_lighting_conditions');

    // The lighting agent obeys from its next event on.
    const arc = context.replaceBinaryRelation('lighting_agent', CONDITIONS, pair);
    context.replaceBinaryRelation('house', 'nrel_mode', mode);

    action.formResult('lighting_agent', arc, CONDITIONS, ...context.searchConnectors(CONDITIONS, arc));
    action.updateResult(pair, ...context.getConnectorIncidentElements(pair));
    return action.finishSuccessfully();
  }
}

export default new ScModule().agentBuilder(ModeAgent, 'mode_agent_implementation').finishBuild();

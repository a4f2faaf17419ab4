// In a real house, this is the one module that would talk to the hardware.
import { ScAgent, ScModule, type ScAction, type ScResult } from 'ostis-workstation';

class SwitchAgent extends ScAgent {
  doProgram(action: ScAction): ScResult {
    const { context } = this;
    const [device, state] = action.getArguments(2);
    if (context.searchElementByNonRoleRelation(device, 'nrel_state') !== state) {
      context.replaceBinaryRelation(device, 'nrel_state', state);
    }
    const [fact] = context.searchByTemplate('_device _=> nrel_state:: _state;;', { _device: device });
    return action.formResult(...fact.elements()).finishSuccessfully();
  }
}

export default new ScModule().agentBuilder(SwitchAgent, 'switch_agent_implementation').finishBuild();

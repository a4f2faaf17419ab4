import { ScAgent, ScModule, ScTemplate, type ScAction } from 'ostis-workstation';

class CountAgent extends ScAgent {
  doProgram(action: ScAction) {
    const { size } = this.context.convertToSet(action.getArgument(1));
    return action.formResult(this.context.generateLink(`${size} members`)).finishSuccessfully();
  }
}

export default new ScModule()
  .agentBuilder(CountAgent, 'count_implementation')
  .setAbstractAgent('count_agent')
  .setPrimaryInitiationCondition('sc_event_after_generate_outgoing_arc', 'action_initiated')
  .setActionClass('action_count', 'information_action')
  .setInitiationConditionAndResult('action_count _-> _a;; action_initiated _-> _a;;', new ScTemplate())
  .finishBuild();

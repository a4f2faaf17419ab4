import { ScAgent, ScModule, ScType, type ScAction, type ScResult } from 'ostis-workstation';

// kb/greeter.scs says when this agent runs. Change the text below and save: the next run uses it.
class GreetAgent extends ScAgent {
  doProgram(action: ScAction): ScResult {
    const { context } = this;
    const [who] = action.getArguments(1);
    const name = context.getElementSystemIdentifier(who);

    const greeting = context.generateLink(`Hello, ${name}`);
    const pair = context.generateConnector(ScType.ConstCommonArc, who, greeting);
    const relationArc = context.generateConnector(ScType.ConstPermPosArc, 'nrel_greeting', pair);

    action.formResult(who, pair, greeting, relationArc, 'nrel_greeting');
    return action.finishSuccessfully();
  }
}

export default new ScModule().agentBuilder(GreetAgent, 'greet_agent_implementation').finishBuild();

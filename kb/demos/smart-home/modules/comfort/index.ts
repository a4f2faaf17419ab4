// Agents that wake on a change in memory, and ask the switch agent to do the work.
import { ScAgent, ScModule, type ScAction, type ScElement, type ScEvent, type ScResult } from 'ostis-workstation';

const DEVICES = '_place _=> nrel_device:: _device;; _kind _-> _device;;';

/** Within this many degrees of the wanted temperature, the heater is left as it is. */
const TOLERANCE = 0.5;

abstract class ComfortAgent extends ScAgent {
  /** Switches every device of a kind in a place, and finishes the action with the new states. */
  protected async switchAll(
    action: ScAction,
    place: ScElement,
    kind: ScElement,
    state: 'on' | 'off',
  ): Promise<ScResult> {
    const { context } = this;
    const requests = context
      .searchByTemplate(DEVICES, { _place: place, _kind: kind })
      .map((match) => context.generateAction('action_switch').setArguments(match.get('_device'), state));
    await Promise.all(requests.map((request) => request.initiateAndWait()));

    const done = requests.filter((request) => request.isFinishedSuccessfully());
    action.formResult(...done.flatMap((request) => [...request.getResult()]));
    return done.length === requests.length ? action.finishSuccessfully() : action.finishUnsuccessfully();
  }
}

class LightingAgent extends ComfortAgent {
  doProgram(action: ScAction, event: ScEvent): Promise<ScResult> {
    return this.switchAll(action, event.otherElement, 'concept_lamp', 'on');
  }
}

class SavingAgent extends ComfortAgent {
  doProgram(action: ScAction, event: ScEvent): Promise<ScResult> {
    return this.switchAll(action, event.otherElement, 'concept_lamp', 'off');
  }
}

class ThermostatAgent extends ComfortAgent {
  async doProgram(action: ScAction): Promise<ScResult> {
    const actual = Number(this.context.getLinkContent('thermometer'));
    const wanted = Number(this.context.getBinaryRelationLinkValue('house', 'nrel_wanted_temperature'));
    if (Math.abs(actual - wanted) <= TOLERANCE) return action.finishSuccessfully();
    return this.switchAll(action, 'house', 'concept_heater', actual < wanted ? 'on' : 'off');
  }
}

export default new ScModule()
  .agentBuilder(LightingAgent, 'lighting_agent_implementation')
  .finishBuild()
  .agentBuilder(SavingAgent, 'saving_agent_implementation')
  .finishBuild()
  .agentBuilder(ThermostatAgent, 'thermostat_agent_implementation')
  .finishBuild();

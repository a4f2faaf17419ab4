// Agents that wake on a change in memory, and ask the switch agent to do the work.
import {
  ScAgent,
  ScModule,
  type ScAction,
  type ScAddr,
  type ScStructure,
  type ScElement,
  type ScEvent,
  type ScResult,
} from 'ostis-workstation';

type State = 'on' | 'off';

const DEVICES = '_place _=> nrel_device:: _device;; _kind _-> _device;;';

/** Within this many degrees of the wanted temperature, the heater is left as it is. */
const TOLERANCE = 0.5;

abstract class ComfortAgent extends ScAgent {
  /** Switches every device of a kind in a place, and finishes the action with the new states. */
  protected async switchAll(
    action: ScAction,
    place: ScElement,
    kind: ScElement,
    state: State,
  ): Promise<ScResult> {
    action.formResult();
    for (const match of this.context.searchByTemplate(DEVICES, { _place: place, _kind: kind })) {
      const newState = await this.askToSwitch(match.get('_device'), state);
      if (!newState) return action.finishUnsuccessfully();
      action.updateResult(...newState);
    }
    return action.finishSuccessfully();
  }

  private async askToSwitch(device: ScAddr, state: State): Promise<ScStructure | undefined> {
    const request = this.context.generateAction('action_switch');
    request.setArguments(device, state);

    // Other agents run while this one waits.
    await request.initiateAndWait();

    if (!request.isFinishedSuccessfully()) return undefined;
    return request.getResult();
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

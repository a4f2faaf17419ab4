// Sensors only write down what they notice. They do not know who reacts to it.
import { ScAgent, ScModule, ScType, type ScAction, type ScResult } from 'ostis-workstation';

/** One person lives here, so entering a room is leaving the last one. */
class MotionAgent extends ScAgent {
  doProgram(action: ScAction): ScResult {
    const { context } = this;
    const room = action.getArgument(1);
    const occupied = context.convertToSet('concept_occupied_room');
    occupied.remove(...[...occupied].filter((other) => other !== room));
    occupied.append(room);

    const arcs = context.searchConnectors(occupied, room, ScType.ConstPermPosArc);
    return action.formResult(occupied, ...arcs, room).finishSuccessfully();
  }
}

class ThermometerAgent extends ScAgent {
  doProgram(action: ScAction): ScResult {
    const reading = this.context.getLinkText(action.getArgument(1)).trim();
    if (reading === '' || !Number.isFinite(Number(reading))) {
      this.logger.warning(`"${reading}" is not a temperature.`);
      return action.finishUnsuccessfully();
    }
    this.context.setLinkContent('thermometer', Number(reading));
    return action.formResult('thermometer').finishSuccessfully();
  }
}

export default new ScModule()
  .agentBuilder(MotionAgent, 'motion_agent_implementation')
  .finishBuild()
  .agentBuilder(ThermometerAgent, 'thermometer_agent_implementation')
  .finishBuild();

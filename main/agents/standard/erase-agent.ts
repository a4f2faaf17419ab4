import { ScActionInitiatedAgent, ScType, type ScAction, type ScAddr } from '../index.ts';
import { Graph } from './graph.ts';

/** Erases whatever the connectors from its argument lead to, newest first, but not the argument itself. */
export class EraseElementsAgent extends ScActionInitiatedAgent {
  readonly actionClass = 'action_erase_elements';
  override readonly ignoresDeactivation = true;

  doProgram(action: ScAction): void {
    const set = action.getArgument(1);
    const isDone = set !== 0 && this.eraseMembers(set, action.addr);
    // Its clients expect no result, which finishing through the action would attach.
    const outcome = isDone ? 'action_finished_successfully' : 'action_finished_unsuccessfully';
    this.context.generateConnector(ScType.ConstPermPosArc, outcome, action.addr);
    this.context.generateConnector(ScType.ConstPermPosArc, 'action_finished', action.addr);
  }

  /** False on meeting the action itself. What was erased by then stays erased. */
  private eraseMembers(set: ScAddr, action: ScAddr): boolean {
    const { context } = this;
    const matches = new Graph(context)
      .outgoing(set, ScType.Unknown)
      .sort((a, b) => b.connector - a.connector);
    for (const { connector, other } of matches) {
      if (other === action) return false;
      if (context.isElement(connector)) context.eraseElement(other);
    }
    return true;
  }
}

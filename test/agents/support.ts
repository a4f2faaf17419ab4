import { onTestFinished } from 'vitest';
import { ScActionInitiatedAgent, ScTestMemory, type ScAction, type ScElement } from 'ostis-workstation';

/** A memory that is shut down when the test ends. */
export function testMemory(scs?: string) {
  const memory = new ScTestMemory(scs);
  onTestFinished(() => memory.shutdown());
  return {
    memory,
    context: memory.context,
    named: (name: string) => memory.context.searchElementBySystemIdentifier(name),
  };
}

/** An agent class with this program. It finishes the action unless the program has. */
export function agentOf(
  actionClass: ScElement | undefined,
  program: (action: ScAction, agent: ScActionInitiatedAgent) => unknown = () => {},
) {
  return class TestAgent extends ScActionInitiatedAgent {
    readonly actionClass = actionClass;

    async doProgram(action: ScAction) {
      await program(action, this);
      if (!action.isFinished()) action.finishSuccessfully();
    }
  };
}

/** A sound specification of `NAME_implementation`, for actions of `action_NAME` that have an argument. */
export const specificationOf = (name: string) => `
  action_${name} <- sc_node_class; <= nrel_inclusion: information_action;;
  ${name}_agent <- abstract_sc_agent;
    => nrel_primary_initiation_condition: (sc_event_after_generate_outgoing_arc => action_initiated);
    => nrel_sc_agent_action_class: action_${name};
    => nrel_initiation_condition_and_result: (${name}_condition => ${name}_result);
    => nrel_inclusion: ${name}_implementation (* <- platform_dependent_abstract_sc_agent;; *);;
  ${name}_condition = [*
    action_${name} _-> .._${name}_action;;
    action_initiated _-> .._${name}_action;;
    .._${name}_action _-> rrel_1:: .._${name}_argument;;
  *];;
  ${name}_result <- sc_node_structure;;
`;

// The two files of a new agent.

export interface NewAgentNames {
  /** Of its specification file and of its module's folder. */
  base: string;
  agent: string;
  actionClass: string;
  implementation: string;
  className: string;
}

/** Nothing if the text cannot become identifiers. `agent_count`, `Count` and `count` all give the same names. */
export function namesFor(text: string): NewAgentNames | undefined {
  const words = text
    .trim()
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .split(/[\s_-]+/)
    .filter(Boolean);
  if (words.length > 1 && ['agent', 'action'].includes(words[0])) words.shift();
  const base = words.join('_');
  if (!/^[a-z]\w*$/.test(base)) return undefined;
  return {
    base,
    agent: `agent_${base}`,
    actionClass: `action_${base}`,
    implementation: `agent_${base}_implementation`,
    className: `${words.map((word) => word[0].toUpperCase() + word.slice(1)).join('')}Agent`,
  };
}

export function specificationText(
  { base, agent, actionClass, implementation }: NewAgentNames,
  kind: string,
): string {
  return `${actionClass}
  <- sc_node_class;
  <= nrel_inclusion: ${kind};;

${agent}
  <- abstract_sc_agent;
  => nrel_primary_initiation_condition: (sc_event_after_generate_outgoing_arc => action_initiated);
  => nrel_sc_agent_action_class: ${actionClass};
  => nrel_initiation_condition_and_result: (..${base}_initiation => ..${base}_result);
  <= nrel_sc_agent_key_sc_elements: { action_initiated; ${actionClass} };
  => nrel_inclusion: ${implementation} (* <- platform_dependent_abstract_sc_agent;; *);;

..${base}_initiation = [*
  action_initiated _-> .._action;;
  ${actionClass} _-> .._action;;
*];;

..${base}_result = [* *];;
`;
}

export function moduleText({ actionClass, implementation, className }: NewAgentNames): string {
  return `import { ScAgent, ScModule, type ScAction } from 'ostis-workstation';

class ${className} extends ScAgent {
  doProgram(action: ScAction) {
    // The action's arguments: const [first, second] = action.getArguments(2);
    action.formResult(this.context.generateLink('${actionClass} is done'));
    return action.finishSuccessfully();
  }
}

export default new ScModule().agentBuilder(${className}, '${implementation}').finishBuild();
`;
}

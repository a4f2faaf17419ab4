import { onTestFinished } from 'vitest';
import { SpecificationChecker, type CheckOptions } from '../../main/agents/specification/checker.ts';
import { specificationChecks } from '../../main/workbench/specification-checks.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { temporaryFolder, type Files } from '../support/folders.ts';

/** A sound specification of an action agent. */
export function agentText(name: string, { when = '', then = '' } = {}) {
  return `action_${name} <- sc_node_class; <= nrel_inclusion: information_action;;

agent_${name}
  <- abstract_sc_agent;
  => nrel_primary_initiation_condition: (sc_event_after_generate_outgoing_arc => action_initiated);
  => nrel_sc_agent_action_class: action_${name};
  => nrel_initiation_condition_and_result: (..when => ..then);
  => nrel_inclusion: ${name}_program (* <- platform_dependent_abstract_sc_agent;; *);;

..when = [*
  action_initiated _-> .._action;;
  action_${name} _-> .._action;;${when}
*];;

..then = [* ${then} *];;
`;
}

export async function openFiles(files: Files, { bare = true } = {}) {
  const workspace = await Workspace.open({ path: temporaryFolder(files), inMemory: true, bare });
  onTestFinished(() => workspace.close());
  return workspace;
}

export const sourcesOf = (workspace: Workspace) => specificationChecks(workspace).sources;

export function check(workspace: Workspace, options?: CheckOptions) {
  return new SpecificationChecker(workspace.location.root).check(
    workspace.memory,
    sourcesOf(workspace),
    options,
  );
}

import type { AgentKey, ListedAgent } from '../../main/workbench/api/specifications.ts';
import { isDrawing } from '../editor/file-types.ts';

/** The SCs files that the form of an agent edits, its own file first. None if that one is a drawing. */
export function filesOf(key: AgentKey, agents: ListedAgent[] = []): string[] {
  if (key.kind === 'code' || key.file === undefined || isDrawing(key.file)) return [];
  const inSameFile = agents.filter(({ files }) => files[0] === key.file);
  const named = inSameFile.filter((agent) => agent.key.name === key.name);
  // An agent that was renamed in unsaved text is not listed under its new name yet.
  const others = (named.length > 0 ? named : inSameFile).flatMap(({ files }) => files);
  return [...new Set([key.file, ...others])].filter((file) => !isDrawing(file));
}

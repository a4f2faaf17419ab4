// The built-in module: sc-machine's standard search and erase agents, on the public API alone.
import { ScModule, ScType } from '../index.ts';
import { EraseElementsAgent } from './erase-agent.ts';
import { KEYNODE_NAMES } from './keynodes.ts';
import * as searchAgents from './search-agents.ts';

export function createStandardModule(): ScModule {
  const module = new ScModule().keynodes(
    Object.fromEntries(KEYNODE_NAMES.map((name) => [name, ScType.ConstNode])),
  );
  for (const agent of [...Object.values(searchAgents), EraseElementsAgent]) module.agent(agent);
  return module;
}

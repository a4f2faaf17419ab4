// The package's public API: what `import … from 'ostis-workstation'` gives. docs/api.md describes it.
export { ScError } from '../memory/errors.ts';
export { ScAction } from './api/action.ts';
export { ScAgentContext } from './api/agent-context.ts';
export {
  ScActionInitiatedAgent,
  ScAgent,
  ScCommandAgent,
  type ScAgentClass,
  type ScLogger,
} from './api/agent.ts';
export { ScCommand } from './api/command.ts';
export {
  ScEventClass,
  type ScEvent,
  type ScEventDelegate,
  type ScEventSubscription,
  type ScFilteredEventClass,
} from './api/events.ts';
export { ScKeynodes, type ScKeynodeName } from './api/keynodes.ts';
export type { ScIteratorItem, ScMemoryStatistics, ScQuintuple } from './api/memory-context.ts';
export { ScModule, type ScActionKind, type ScAgentBuilder } from './api/module.ts';
export { ScNumberedSet, ScOrientedSet } from './api/ordered-sets.ts';
export type { ScStructureValue } from './api/relation-context.ts';
export { ScMultiset, ScSet, ScStructure } from './api/sets.ts';
export {
  ScTemplate,
  type ScTemplateItem,
  type ScTemplateParams,
  type ScTemplateResultItem,
  type ScTemplateSource,
  type ScTriple,
} from './api/template.ts';
export { ScTestMemory, type ScLogLine } from './api/test-memory.ts';
export { ScType, type ScTypeName } from './api/type.ts';
export { ScResult, type ScAddr, type ScElement, type ScLinkContent } from './api/values.ts';
export type { ScWaiter } from './api/waiter.ts';

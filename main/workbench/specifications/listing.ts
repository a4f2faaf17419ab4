// Every agent, from what the knowledge base specifies and what the module host runs.
import type { AgentInfo, ModuleInfo } from '../../agents/host/reports.ts';
import { membershipArcs, sourcesOf, targetsOf } from '../../agents/specification/stated.ts';
import type { SpecifiedAgent } from '../../agents/specification/survey.ts';
import { PLATFORM_CLASSES, SPECIFICATION_RELATIONS } from '../../agents/specification/vocabulary.ts';
import { findByIdentifier } from '../../memory/identifiers.ts';
import { outgoingOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import type { ListedAgent } from '../api/specifications.ts';
import type { Inspector } from './inspector.ts';

type Standing = Pick<ListedAgent, 'state' | 'reason' | 'module' | 'entry'>;

const reasons = {
  noModule: { en: 'No module implements this agent.', ru: 'Этого агента не реализует ни один модуль.' },
  disabled: (name: string): Localized => ({
    en: `The module '${name}' is switched off.`,
    ru: `Модуль «${name}» выключен.`,
  }),
  untrusted: (name: string): Localized => ({
    en: `The module '${name}' runs only once you trust this folder.`,
    ru: `Модуль «${name}» не запустится, пока вы не начнёте доверять этой папке.`,
  }),
  stopped: (name: string): Localized => ({
    en: `The module '${name}' is not running.`,
    ru: `Модуль «${name}» не работает.`,
  }),
  failed: (name: string): Localized => ({
    en: `The module '${name}' did not start.`,
    ru: `Модуль «${name}» не запустился.`,
  }),
};

export function hostedAgentsOf(
  { agent, implementations }: SpecifiedAgent,
  modules: ModuleInfo[],
): AgentInfo[] {
  const implementsIt = ({ abstractAgent, implementation }: AgentInfo): boolean =>
    abstractAgent?.addr === agent || implementations.some(({ element }) => element === implementation?.addr);
  return modules.flatMap(({ agents }) => agents.filter(implementsIt));
}

export function listAgents(inspector: Inspector, modules: ModuleInfo[]): ListedAgent[] {
  inspector.checker.modules?.refresh();
  const { agents } = inspector.survey;
  const specified = agents.map((agent) => listSpecified(inspector, agent, modules));
  const taken = new Set(agents.flatMap((agent) => hostedAgentsOf(agent, modules)));
  const inCode = modules.flatMap((module) =>
    module.agents.filter((info) => !taken.has(info)).map((info) => listHosted(info, module)),
  );
  const isBuiltIn = ({ module, entry }: ListedAgent): number =>
    Number(module !== undefined && entry === undefined);
  return [...specified, ...inCode].sort(
    (a, b) => isBuiltIn(a) - isBuiltIn(b) || a.key.name.localeCompare(b.key.name),
  );
}

function listHosted(info: AgentInfo, { name: module, entry }: ModuleInfo): ListedAgent {
  return {
    key: { kind: 'code', name: info.name, module },
    state: info.state,
    reason: info.reason,
    module,
    entry,
    actionClass: info.actionClass?.label,
    eventClass: info.eventClass?.label,
    subscriptionElement: info.subscriptionElement?.label,
    files: [],
  };
}

function listSpecified(inspector: Inspector, specified: SpecifiedAgent, modules: ModuleInfo[]): ListedAgent {
  const { memory, map, labels } = inspector;
  const { agent, primaryPair } = specified;
  const hosted = hostedAgentsOf(specified, modules);
  const info = hosted.find(({ state }) => state === 'subscribed') ?? hosted.at(0);
  const label = (addr: ScAddr | undefined): string | undefined => (addr ? labels.of(addr) : undefined);
  const [actionClass] = targetsOf(memory, agent, Keynodes.nrel_sc_agent_action_class);
  const places = [map.descriptionOf(agent), ...partsOf(inspector, specified)].flatMap(
    (part) => map.placeOf(part) ?? [],
  );
  return {
    key: inspector.keyOf(agent),
    ...(info ? standingOf(info, modules) : standingWithoutProgram(inspector, specified, modules)),
    actionClass: info?.actionClass?.label ?? label(actionClass?.element),
    eventClass: info?.eventClass?.label ?? label(primaryPair && memory.sourceOf(primaryPair)),
    subscriptionElement:
      info?.subscriptionElement?.label ?? label(primaryPair && memory.targetOf(primaryPair)),
    place: places[0],
    files: [...new Set(places.map(({ file }) => file))],
  };
}

function standingOf({ state, reason, module }: AgentInfo, modules: ModuleInfo[]): Standing {
  return { state, reason, module, entry: modules.find(({ name }) => name === module)?.entry };
}

function standingWithoutProgram(
  inspector: Inspector,
  specified: SpecifiedAgent,
  modules: ModuleInfo[],
): Standing {
  const { memory, checker, survey } = inspector;
  const named = checker.moduleOf(memory, specified.agent, survey.agents);
  const module = modules.find(({ name, state }) => name === named && state !== 'running');
  if (module && module.state !== 'running') {
    const { name, entry, state, reason, problems } = module;
    const why = reason ?? (state === 'failed' ? problems.at(-1)?.message : undefined) ?? reasons[state](name);
    return { state: state === 'failed' ? 'faulty' : 'disabled', reason: why, module: name, entry };
  }
  const fault = inspector.faultOf(specified);
  if (fault) return { state: 'faulty', reason: fault };
  return { state: 'no-implementation', reason: reasons.noModule };
}

/** A connector from each sentence that the form may have to read or edit. */
function partsOf(
  { memory }: Inspector,
  { agent, implementations, conditionsPair }: SpecifiedAgent,
): ScAddr[] {
  const keyElements = findByIdentifier(memory, 'nrel_sc_agent_key_sc_elements');
  const classes = targetsOf(memory, agent, Keynodes.nrel_sc_agent_action_class);
  const facts = [
    ...SPECIFICATION_RELATIONS.flatMap((relation) => targetsOf(memory, agent, relation)),
    ...classes.flatMap(({ element }) => sourcesOf(memory, element, Keynodes.nrel_inclusion)),
    ...sourcesOf(memory, agent, keyElements),
    ...implementations,
  ];
  const structures = conditionsPair ? [memory.sourceOf(conditionsPair), memory.targetOf(conditionsPair)] : [];
  return [
    ...facts.map(({ connector }) => connector),
    ...structures.flatMap((structure) => [structure, ...outgoingOf(memory, structure).slice(-1)]),
    ...implementations.flatMap(({ element }) =>
      PLATFORM_CLASSES.flatMap((set) => membershipArcs(memory, set, element)),
    ),
  ];
}

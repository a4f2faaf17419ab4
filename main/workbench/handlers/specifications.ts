import { z } from 'zod';
import { actionKindOf } from '../../agents/specification/reader.ts';
import { targetsOf } from '../../agents/specification/stated.ts';
import { SPECIFICATION_RELATIONS } from '../../agents/specification/vocabulary.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import { WorkbenchError } from '../api/protocol.ts';
import type { AgentKey, CheckedAgent, SpecificationsRequests, UnsavedText } from '../api/specifications.ts';
import { handle, type Area } from '../area.ts';
import { reachOf } from '../files/reach.ts';
import type { EngineServices } from '../services.ts';
import { fieldOf } from '../specifications/fields.ts';
import { Inspector } from '../specifications/inspector.ts';
import { listAgents } from '../specifications/listing.ts';
import {
  argumentRoles,
  newestActions,
  suggestActionClasses,
  suggestElements,
} from '../specifications/look-ups.ts';
import { planNewAgent } from '../specifications/new-agent.ts';
import { wouldFire } from '../specifications/would-fire.ts';

const NOTICE_MS = 100;
/** A run-time change to a specification changes how many arcs leave one of these. */
const TELLTALES = [...SPECIFICATION_RELATIONS, Keynodes.nrel_inclusion, Keynodes.action_deactivated];

const agentKey = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('specified'), name: z.string(), file: z.string().optional() }),
  z.object({ kind: z.literal('code'), name: z.string(), module: z.string() }),
]);
const edited = z.object({
  agent: agentKey,
  unsaved: z.array(z.object({ file: z.string(), text: z.string() })).max(20),
});
const sample = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('action'), addr: z.int().positive() }),
  z.object({ kind: z.literal('scs'), text: z.string() }),
]);

function checkAgent(inspector: Inspector, key: AgentKey): CheckedAgent {
  const { memory, labels } = inspector;
  const specified = inspector.find(key);
  if (!specified) return { problems: [] };
  const problems = inspector
    .findingsAbout(specified)
    .map(({ finding, diagnostic }) => ({ ...diagnostic, field: fieldOf(memory, specified, finding) }));
  const [actionClass] = targetsOf(memory, specified.agent, Keynodes.nrel_sc_agent_action_class);
  const kind = actionClass ? actionKindOf(memory, actionClass.element) : 0;
  return { problems, actionKind: kind === 0 ? undefined : labels.of(kind) };
}

function unbuildable(): never {
  throw new WorkbenchError('text-has-errors', {
    en: 'The text of the specification has errors. Mend them first.',
    ru: 'В тексте спецификации есть ошибки. Сначала исправьте их.',
  });
}

export function createArea(services: EngineServices): Area<SpecificationsRequests> {
  const { workspace, modules, notify } = services;
  const { memory } = workspace;
  const { checker } = services.specifications;
  const reach = reachOf(workspace);
  const saved = (): Inspector => new Inspector(workspace, checker);

  function inspect<T>(unsaved: UnsavedText[], read: (inspector: Inspector) => T): T | undefined {
    for (const { file } of unsaved) reach.toRead(file);
    return Inspector.withUnsaved(workspace, checker, unsaved, read);
  }

  let timer: NodeJS.Timeout | undefined;
  function changed(): void {
    timer ??= setTimeout(() => {
      timer = undefined;
      notify('specifications.changed', null);
    }, NOTICE_MS);
  }

  const degrees = TELLTALES.map((keynode) => memory.graph.outgoing.degree[keynode]);
  function onCommit(): void {
    TELLTALES.forEach((keynode, index) => {
      if (degrees[index] !== memory.graph.outgoing.degree[keynode]) changed();
      degrees[index] = memory.graph.outgoing.degree[keynode];
    });
  }

  const stops = [memory.onChange(onCommit), modules.onChange((changes) => changes.modules && changed())];
  workspace.on('synced', changed).on('restored', changed);
  return {
    requests: {
      'specifications.list': handle(z.void(), () => listAgents(saved(), modules.modules())),
      'specifications.check': handle(
        edited,
        ({ agent, unsaved }) => inspect(unsaved, (inspector) => checkAgent(inspector, agent)) ?? null,
      ),
      'specifications.wouldFire': handle(
        edited.extend({ sample }),
        ({ agent, unsaved, sample }) =>
          inspect(unsaved, (inspector) => wouldFire(inspector, modules, agent, sample)) ?? unbuildable(),
      ),
      'specifications.actions': handle(z.void(), () => newestActions(memory)),
      'specifications.suggest': handle(
        z.object({ text: z.string(), kind: z.enum(['element', 'link', 'action-class']) }),
        ({ text, kind }) =>
          kind === 'action-class'
            ? suggestActionClasses(memory, text)
            : suggestElements(memory, text, kind === 'link'),
      ),
      'specifications.roles': handle(z.object({ actionClass: z.string() }), ({ actionClass }) =>
        argumentRoles(saved(), actionClass),
      ),
      'specifications.planNew': handle(
        z.object({ name: z.string().regex(/^\w+$/), identifiers: z.array(z.string()) }),
        ({ name, identifiers }) => planNewAgent(workspace, name, identifiers),
      ),
    },
    dispose() {
      clearTimeout(timer);
      for (const stop of stops) stop();
      workspace.off('synced', changed).off('restored', changed);
    },
  };
}

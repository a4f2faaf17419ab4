import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { parseActionLine } from '../../agents/host/action-line.ts';
import { resultOf } from '../../agents/runtime/life-cycle.ts';
import { Labels } from '../../agents/specification/labels.ts';
import { membersOf } from '../../memory/iterators.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { isNode } from '../../memory/sc-type.ts';
import { scsOf } from '../../scs/export/write-scs.ts';
import type { ActionResult, ActionsRequests } from '../api/actions.ts';
import { handle, type Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

const LONGEST_TIMEOUT_MS = 3_600_000;
const RELOAD_PATIENCE_MS = 3000;
const WRITTEN_ELEMENTS = 2000;
const LISTED_NODES = 200;

const role = z.string().optional();
const argument = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('element'), role, identifier: z.string() }),
  z.object({ kind: z.literal('address'), role, addr: z.int() }),
  z.object({ kind: z.literal('text'), role, text: z.string() }),
  z.object({ kind: z.literal('number'), role, value: z.number() }),
  z.object({ kind: z.literal('scs'), role, text: z.string() }),
]);
const request = z.object({
  actionClass: z.string(),
  arguments: z.array(argument).optional(),
  timeoutMs: z.number().min(0).max(LONGEST_TIMEOUT_MS).optional(),
});
const oneAction = z.object({ action: z.int() });

export function createArea({ workspace, modules, notify }: EngineServices): Area<ActionsRequests> {
  const classesChanged = (): void => notify('actions.classesChanged', null);
  workspace.on('synced', classesChanged);
  const stop = modules.onChange((changes) => {
    if (changes.actions || changes.log) notify('actions.changed', null);
    if (changes.modules) classesChanged();
  });
  return {
    requests: {
      'actions.classes': handle(z.void(), () => modules.actionClasses()),
      'actions.parseLine': handle(z.object({ line: z.string() }), ({ line }) => parseActionLine(line)),
      'actions.perform': handle(request, async (given) => {
        // A run just after a save is meant for the new code; but a module that is slow to start must not hold it up.
        await Promise.race([modules.settled(), sleep(RELOAD_PATIENCE_MS, undefined, { ref: false })]);
        return modules.actions.perform(given);
      }),
      'actions.list': handle(z.object({ limit: z.int().min(0).optional() }), ({ limit }) =>
        modules.actions.list(limit),
      ),
      'actions.trace': handle(oneAction, ({ action }) => modules.actions.trace(action) ?? null),
      'actions.result': handle(oneAction, ({ action }) => describeResult(workspace.memory, action)),
    },
    dispose() {
      stop();
      workspace.off('synced', classesChanged);
    },
  };
}

function describeResult(memory: ScMemory, action: number): ActionResult | null {
  const structure = resultOf(memory, action);
  if (structure === 0) return null;
  const members = [...new Set(membersOf(memory, structure))].sort((a, b) => a - b);
  const written = members.slice(0, WRITTEN_ELEMENTS);
  const labels = new Labels(memory);
  const nodes = written.filter((addr) => isNode(memory.typeOf(addr))).slice(0, LISTED_NODES);
  return {
    structure,
    size: members.length,
    scs: scsOf(memory, written),
    nodes: nodes.map((addr) => ({ addr, label: labels.of(addr) })),
    isCut: written.length < members.length,
  };
}

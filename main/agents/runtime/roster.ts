import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import type { AgentEntry, AgentSketch } from './agent-entry.ts';
import type { Trigger } from './trigger.ts';

export const isActionTrigger = ({ eventClass, element }: Trigger): boolean =>
  eventClass === Keynodes.sc_event_after_generate_outgoing_arc && element === Keynodes.action_initiated;

/** The agents of actions at one moment, indexed by the class that each demands, so that others cost an action nothing. */
export class Roster {
  /** Those that listen, those that are faulty and those whose module is off. */
  readonly sketches: AgentSketch[] = [];
  /** The classes of the actions and commands that agents of any event perform. */
  readonly served: Set<ScAddr> = new Set();
  readonly #byClass = new Map<ScAddr, AgentEntry[]>();
  readonly #forAnyClass: AgentEntry[] = [];
  readonly #order = new Map<AgentEntry, number>();

  constructor(entries: Iterable<AgentEntry>, absent: readonly AgentSketch[]) {
    for (const entry of entries) {
      const { plan, fault, module, name, parts } = entry;
      if (fault && !entry.performsCommands) {
        const absence = { verdict: 'faulty', reason: fault.message } as const;
        this.sketches.push({ module, name, actionClass: parts.actionClass ?? 0, requiredClass: 0, absence });
      }
      if (plan?.sketch.actionClass) this.served.add(plan.sketch.actionClass);
      if (!plan || !isActionTrigger(plan.trigger)) continue;
      const { requiredClass } = plan.sketch;
      this.sketches.push(plan.sketch);
      this.#order.set(entry, this.#order.size);
      if (requiredClass === 0) this.#forAnyClass.push(entry);
      else this.#byClass.set(requiredClass, [...(this.#byClass.get(requiredClass) ?? []), entry]);
    }
    this.sketches.push(...absent);
  }

  /** The agents whose condition the action may pass, in the order in which they were subscribed. */
  candidatesFor(memory: ScMemory, action: ScAddr): AgentEntry[] {
    const { sources, incoming } = memory.graph;
    let found = this.#forAnyClass;
    for (let arc = incoming.first[action]; arc !== 0; arc = incoming.next[arc]) {
      const ofClass = this.#byClass.get(sources[arc]);
      if (ofClass) found = found.length === 0 ? ofClass : this.#merged(found, ofClass);
    }
    return found;
  }

  #merged(first: AgentEntry[], second: AgentEntry[]): AgentEntry[] {
    return [...new Set([...first, ...second])].sort((a, b) => this.#order.get(a)! - this.#order.get(b)!);
  }
}

import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';
import type { ElementNames } from './element-names.ts';
import type { EventHub } from './event-hub.ts';
import type { ServerLimits } from './limits.ts';
import type { Pace } from './pace.ts';
import type { RequestLog } from './request-log.ts';
import { ClientSubscriptions } from './subscriptions.ts';

/** What all the clients of a server share. */
export interface SessionServices {
  memory: ScMemory;
  limits: ServerLimits;
  log: RequestLog;
  hub: EventHub;
  pace: Pace;
  names: ElementNames;
}

/** Enough for any program's vocabulary, while a bulk import is not remembered name by name. */
const REMEMBERED_KEYNODES = 10_000;

/** What the server keeps for one client. */
export class Session {
  readonly id: number;
  readonly memory: ScMemory;
  readonly limits: ServerLimits;
  readonly log: RequestLog;
  readonly pace: Pace;
  readonly names: ElementNames;
  readonly subscriptions: ClientSubscriptions;
  readonly keynodes = new Set<ScAddr>();
  requestCount = 0;

  constructor(
    id: number,
    { memory, limits, log, hub, pace, names }: SessionServices,
    sendEvent: (event: string) => void,
  ) {
    this.id = id;
    this.memory = memory;
    this.limits = limits;
    this.log = log;
    this.pace = pace;
    this.names = names;
    this.subscriptions = new ClientSubscriptions(hub, sendEvent);
  }

  noteKeynode(keynode: ScAddr): void {
    if (keynode !== 0 && this.keynodes.size < REMEMBERED_KEYNODES) this.keynodes.add(keynode);
  }
}

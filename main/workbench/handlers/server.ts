import { z } from 'zod';
import type { ScAddr } from '../../memory/sc-type.ts';
import type { Client, ScServer } from '../../server/sc-server.ts';
import type { Session } from '../../server/session.ts';
import { ServerStartError } from '../../server/start-error.ts';
import type { ClientSummary, ServerRequests, ServerState, SubscriptionSummary } from '../api/server.ts';
import { handle, type Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

const ACTIVITY_INTERVAL_MS = 500;
const LISTED_SUBSCRIPTIONS = 20;

export function createArea({
  server,
  notify,
}: Pick<EngineServices, 'server' | 'notify'>): Area<ServerRequests> {
  const stopListening = server.onStateChange(() => notify('server.stateChanged', null));
  // The server is looked at, and tells nobody, so that an open window costs a request nothing.
  let seen = activityOf(server);
  const timer = setInterval(() => {
    const before = seen;
    seen = activityOf(server);
    if (seen !== before) notify('server.activity', null);
  }, ACTIVITY_INTERVAL_MS).unref();

  return {
    requests: {
      'server.state': handle(z.void(), () => stateOf(server)),
      'server.start': handle(z.object({ port: z.number() }), async ({ port }) => {
        await server.start(port).catch((error: unknown) => {
          if (!(error instanceof ServerStartError)) throw error;
        });
        return stateOf(server);
      }),
      'server.stop': handle(z.void(), async () => {
        await server.stop();
        return stateOf(server);
      }),
      'server.clients': handle(z.void(), () => server.clients.map(summarize)),
      'server.log': handle(z.void(), () => server.log.entries),
    },
    dispose() {
      stopListening();
      clearInterval(timer);
    },
  };
}

function stateOf({ url, port, failure }: ScServer): ServerState {
  return { url, port, failure: failure?.localized };
}

/** A text that changes whenever the clients or the log do. */
function activityOf({ log, clients }: ScServer): string {
  return [
    log.count,
    ...clients.map(({ session }) => `${session.id}:${session.subscriptions.all.size}`),
  ].join();
}

function summarize({ session, address, origin, connectedAt }: Client): ClientSummary {
  return {
    id: session.id,
    address,
    origin,
    connectedAt,
    requests: session.requestCount,
    subscriptionCount: session.subscriptions.all.size,
    subscriptions: summarizeSubscriptions(session),
  };
}

function summarizeSubscriptions({ names, subscriptions }: Session): SubscriptionSummary[] {
  const nameOf = (addr: ScAddr): string => names.identifierOf(addr) || `#${addr}`;
  const summaries = new Map<string, SubscriptionSummary>();
  for (const { source } of subscriptions.all.values()) {
    const key = `${source.eventClass} ${source.element}`;
    const summary = summaries.get(key);
    if (summary) summary.count++;
    else if (summaries.size === LISTED_SUBSCRIPTIONS) break;
    else
      summaries.set(key, {
        eventClass: nameOf(source.eventClass),
        element: nameOf(source.element),
        count: 1,
      });
  }
  return [...summaries.values()];
}

import type { Localized } from '../../scs/diagnostic.ts';

export interface ServerState {
  /** With the token, if there is one. Absent while the server is stopped. */
  url?: string;
  port: number;
  /** Why the last start failed. */
  failure?: Localized;
}

/** A client's subscriptions to one class of events on one element. */
export interface SubscriptionSummary {
  eventClass: string;
  /** Its system identifier, or `#` and its address. */
  element: string;
  count: number;
}

export interface ClientSummary {
  id: number;
  address: string;
  origin?: string;
  /** Milliseconds since 1970. */
  connectedAt: number;
  requests: number;
  subscriptionCount: number;
  /** Of the oldest few, however many there are. */
  subscriptions: SubscriptionSummary[];
}

export interface RequestSummary {
  sequence: number;
  /** Milliseconds since 1970. */
  time: number;
  /** 0 for a connection that was refused. */
  client: number;
  type: string;
  excerpt: string;
  durationMs: number;
  error?: string;
}

export interface ServerRequests {
  'server.state': { params: void; result: ServerState };
  /** Restarts it if it runs. A failure to listen is told in the state. */
  'server.start': { params: { port: number }; result: ServerState };
  'server.stop': { params: void; result: ServerState };
  'server.clients': { params: void; result: ClientSummary[] };
  /** The latest requests, oldest first. */
  'server.log': { params: void; result: RequestSummary[] };
}

export interface ServerNotifications {
  'server.stateChanged': null;
  /** Clients, subscriptions or the log have changed. It comes at most twice a second. */
  'server.activity': null;
}

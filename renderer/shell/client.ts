import type {
  Method,
  NotificationName,
  Notifications,
  Params,
  Result,
} from '../../main/workbench/api/index.ts';
import { WorkbenchError, type HostMessage } from '../../main/workbench/api/protocol.ts';

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 3000;

type Listener = (payload: never) => void;
type Arguments<M extends Method> = Params<M> extends void ? [] : [params: Params<M>];

const listeners = new Map<string, Set<Listener>>();
const waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
const unsent = new Map<number, string>();
let socket: WebSocket | undefined;
let lastId = 0;

/** Asks the host. It may be called at any time: the request waits for the connection and the engine. */
export function request<M extends Method>(method: M, ...[params]: Arguments<M>): Promise<Result<M>> {
  const id = ++lastId;
  const text = JSON.stringify({ id, method, params });
  if (socket?.readyState === WebSocket.OPEN) socket.send(text);
  else unsent.set(id, text);
  return new Promise((resolve, reject) => waiting.set(id, { resolve, reject }));
}

/** Listens to a notification. Returns the function that stops, so it suits `$effect(() => on(…))`. */
export function on<N extends NotificationName>(
  name: N,
  listener: (payload: Notifications[N]) => void,
): () => void {
  const group = listeners.get(name) ?? new Set();
  listeners.set(name, group.add(listener));
  return () => group.delete(listener);
}

function receive(message: HostMessage): void {
  if ('notification' in message) {
    for (const listener of [...(listeners.get(message.notification) ?? [])])
      listener(message.payload as never);
    return;
  }
  const caller = waiting.get(message.id);
  waiting.delete(message.id);
  if ('error' in message) caller?.reject(new WorkbenchError(message.error.code, message.error.message));
  else caller?.resolve(message.result as never);
}

/** A request that was sent may have taken effect, so it is failed and never sent twice. */
function failSentRequests(): void {
  for (const id of waiting.keys()) {
    if (unsent.has(id)) continue;
    const message = { en: 'The connection to the program was lost.', ru: 'Связь с программой потеряна.' };
    receive({ id, error: { code: 'disconnected', message } });
  }
}

/** Connects to the host that served this page, and again whenever the connection is lost. */
export function keepConnected(onChange: (connected: boolean) => void, retryMs = FIRST_RETRY_MS): void {
  const current = new WebSocket(new URL('api', location.href).href.replace(/^http/, 'ws'));
  socket = current;
  current.onmessage = ({ data }) => receive(JSON.parse(data));
  current.onopen = () => {
    retryMs = FIRST_RETRY_MS;
    for (const text of unsent.values()) current.send(text);
    unsent.clear();
    onChange(true);
  };
  current.onclose = () => {
    failSentRequests();
    onChange(false);
    setTimeout(() => keepConnected(onChange, Math.min(retryMs * 2, LONGEST_RETRY_MS)), retryMs);
  };
}

import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import { isIPv6 } from 'node:net';
import type { Duplex } from 'node:stream';
import type { WebSocketServer } from 'ws';
import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';
import { accessRules, isLoopback, refusalOf, type AccessRules, type Refusal } from './access.ts';
import { CLOSE_CODES, Connection } from './connection.ts';
import { ElementNames } from './element-names.ts';
import { EventHub } from './event-hub.ts';
import { DEFAULT_LIMITS, overLimit, type ServerLimits } from './limits.ts';
import { DEFAULT_HOST, listen, portOf } from './listen.ts';
import { Pace } from './pace.ts';
import { RequestLog } from './request-log.ts';
import type { Session, SessionServices } from './session.ts';
import { ServerStartError } from './start-error.ts';

const DEFAULT_PORT = 8090;

export interface ScServerOptions {
  /** By default, both loopback addresses. */
  host?: string;
  /** 0 takes any free port. */
  port?: number;
  /** Asked of every client. Beyond loopback there always is one: if none is given, it is made up. */
  token?: string;
  /** Sites whose pages may connect, beside the loopback ones. */
  allowedOrigins?: readonly string[];
  limits?: Partial<ServerLimits>;
}

export interface Client {
  session: Session;
  address: string;
  origin: string | undefined;
  /** Milliseconds since 1970. */
  connectedAt: number;
}

/** How long a client has to answer a close before its socket is destroyed. */
const CLOSE_TIMEOUT_MS = 1000;
const LOOPBACK_OF_WILDCARD: Record<string, string | undefined> = { '0.0.0.0': DEFAULT_HOST, '::': '::1' };

/** The sc-server: sc-machine's JSON protocol over WebSocket, on one memory. */
export class ScServer {
  readonly host: string;
  readonly token: string | undefined;
  readonly log = new RequestLog();
  /** The port in use or, while stopped, the one that `start` will try. */
  port: number;
  /** Why the last start failed, if it did. */
  failure: ServerStartError | undefined;

  readonly #allowedOrigins: readonly string[];
  readonly #services: SessionServices;
  readonly #clients = new Map<Connection, Client>();
  readonly #stateListeners = new Set<() => void>();
  #listeners: Server[] = [];
  #lastClientId = 0;
  /** Starts and stops run one after another. */
  #lastChange: Promise<unknown> = Promise.resolve();

  constructor(memory: ScMemory, { host, port, token, allowedOrigins, limits }: ScServerOptions = {}) {
    this.host = !host || host === 'localhost' ? DEFAULT_HOST : host.replace(/^\[(.*)\]$/, '$1');
    this.port = port ?? DEFAULT_PORT;
    this.token = token || (isLoopback(this.host) ? undefined : randomBytes(24).toString('base64url'));
    this.#allowedOrigins = allowedOrigins ?? [];
    this.#services = {
      memory,
      limits: { ...DEFAULT_LIMITS, ...limits },
      log: this.log,
      hub: new EventHub(memory),
      pace: new Pace(),
      names: new ElementNames(memory),
    };
  }

  /** The address for clients on this machine, token included. Undefined while stopped. */
  get url(): string | undefined {
    if (this.#listeners.length === 0) return undefined;
    const host = LOOPBACK_OF_WILDCARD[this.host] ?? this.host;
    const query = this.token === undefined ? '' : `?token=${encodeURIComponent(this.token)}`;
    return `ws://${isIPv6(host) ? `[${host}]` : host}:${this.port}/ws_json${query}`;
  }

  get clients(): Client[] {
    return [...this.#clients.values()];
  }

  /** The keynodes that connected clients have found or resolved: a sign of which actions they may take. */
  resolvedKeynodes(): Set<ScAddr> {
    return new Set(this.clients.flatMap(({ session }) => [...session.keynodes]));
  }

  /** To how many subscriptions of clients a recent arc from `action_initiated` was delivered. */
  subscribersReached(initiationArc: ScAddr): number {
    return this.#services.hub.deliveriesOf(initiationArc);
  }

  /** Hears of each start, failed start and stop, until the returned function is called. */
  onStateChange(listener: () => void): () => void {
    this.#stateListeners.add(listener);
    return () => this.#stateListeners.delete(listener);
  }

  /** Starts, after stopping if it runs, and gives the `url`. It rejects with a `ServerStartError`. */
  start(port?: number): Promise<string> {
    return this.#change(async () => {
      await this.#close();
      this.port = port ?? this.port;
      await this.#open();
      return this.url!;
    });
  }

  stop(): Promise<void> {
    return this.#change(() => this.#close());
  }

  #change<T>(work: () => Promise<T>): Promise<T> {
    const done = this.#lastChange
      .then(work)
      .finally(() => this.#stateListeners.forEach((listener) => listener()));
    this.#lastChange = done.catch(() => {});
    return done;
  }

  async #open(): Promise<void> {
    const { WebSocketServer } = await import('ws');
    const options = {
      noServer: true,
      clientTracking: false,
      maxPayload: this.#services.limits.messageBytes,
      // `ws` would close the connection. A request with bad bytes is answered like any other bad one.
      skipUTF8Validation: true,
      closeTimeout: CLOSE_TIMEOUT_MS,
    };
    const webSockets = new WebSocketServer(options);
    try {
      const rules = accessRules(this.token, this.#allowedOrigins);
      this.#listeners = await listen(() => this.#createListener(webSockets, rules), this.host, this.port);
    } catch (error) {
      if (error instanceof ServerStartError) this.failure = error;
      throw error;
    }
    this.port = portOf(this.#listeners[0]);
    for (const listener of this.#listeners) listener.on('error', (error) => this.#logRefusal(error.message));
  }

  async #close(): Promise<void> {
    this.failure = undefined;
    const closed = this.#listeners.splice(0).map((listener) => {
      listener.close().closeAllConnections();
      return once(listener, 'close');
    });
    for (const connection of this.#clients.keys()) connection.close(CLOSE_CODES.goingAway);
    this.#clients.clear();
    await Promise.all(closed);
  }

  #createListener(webSockets: WebSocketServer, rules: AccessRules): Server {
    const listener = createServer((_request, response) => {
      response.writeHead(426, { 'Content-Type': 'text/plain', Upgrade: 'websocket' });
      response.end('This is an sc-server. Connect to it with a WebSocket client.\n');
    });
    return listener.on('upgrade', (request, socket, head) => {
      const refusal = refusalOf(request, rules) ?? this.#refusalWhenFull();
      if (refusal) return this.#refuse(socket, refusal);
      webSockets.handleUpgrade(request, socket, head, (webSocket) => {
        const connection = new Connection(++this.#lastClientId, webSocket, socket, this.#services);
        this.#clients.set(connection, describeClient(connection.session, request));
        webSocket.on('close', () => this.#clients.delete(connection));
      });
    });
  }

  #refusalWhenFull(): Refusal | undefined {
    const { limits } = this.#services;
    return this.#clients.size < limits.clients
      ? undefined
      : { status: 503, reason: overLimit(limits, 'clients') };
  }

  #refuse(socket: Duplex, { status, reason }: Refusal): void {
    this.#logRefusal(reason);
    const head = [
      `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
      'Connection: close',
      'Content-Type: text/plain; charset=utf-8',
      `Content-Length: ${Buffer.byteLength(reason)}`,
    ];
    socket.on('error', () => {}).end(`${head.join('\r\n')}\r\n\r\n${reason}`, () => socket.destroy());
  }

  #logRefusal(reason: string): void {
    this.log.add(0, 'connect', '', 0, reason);
  }
}

function describeClient(session: Session, { socket, headers }: IncomingMessage): Client {
  const host = socket.remoteFamily === 'IPv6' ? `[${socket.remoteAddress}]` : socket.remoteAddress;
  return {
    session,
    address: `${host}:${socket.remotePort}`,
    origin: headers.origin,
    connectedAt: Date.now(),
  };
}

import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { z } from 'zod';
import { INSTALLATION } from '../../installation.ts';
import { toFailure, WorkbenchError, type HostMessage, type RequestMessage } from '../api/protocol.ts';
import { Application, noWorkspace, type ApplicationOptions } from '../app/application.ts';
import { answer, type ClientId } from '../area.ts';
import { appHandlers } from '../handlers/app.ts';
import { Guard } from './guard.ts';
import { sendPage, sendText } from './pages.ts';

const SOCKET_ROUTE = 'api';
const REQUEST = z.object({ id: z.number(), method: z.string(), params: z.unknown().optional() });
const INVALID_MESSAGE = 1007;

export interface HostOptions extends ApplicationOptions {
  /** The built window. */
  pages?: string;
}

function parseRequest(text: string): RequestMessage | undefined {
  try {
    return REQUEST.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Serves the window on loopback, answers `app.*` and relays every other request to the engine. */
export class WorkbenchHost {
  readonly app: Application;
  readonly #pages: string;
  readonly #appHandlers: object;
  readonly #guard = new Guard();
  readonly #http: Server = createServer((request, response) => this.#serve(request, response));
  readonly #sockets = new WebSocketServer({ noServer: true });
  readonly #stopListening: (() => void)[];
  #lastClient: ClientId = 0;

  static async start(options: HostOptions): Promise<WorkbenchHost> {
    const host = new WorkbenchHost(options);
    await once(host.#http.listen(0, '127.0.0.1'), 'listening');
    return host;
  }

  private constructor(options: HostOptions) {
    this.app = new Application(options);
    this.#pages = options.pages ?? join(INSTALLATION, 'dist', 'renderer');
    this.#appHandlers = appHandlers(this.app);
    this.#http.on('upgrade', (request, socket, head) => this.#upgrade(request, socket, head));
    this.#stopListening = [
      this.app.onChange((state) => this.#broadcast('app.changed', state)),
      options.engine.onNotification((name, payload) => this.#broadcast(name, payload)),
    ];
  }

  /** The window's address, token included. */
  get url(): string {
    return `http://${this.#authority}/?token=${this.#guard.token}`;
  }

  /** Where a program speaks the API of `api/protocol.ts`. */
  get socketUrl(): string {
    return `ws://${this.#authority}/${this.#guard.token}/${SOCKET_ROUTE}`;
  }

  /** Stops serving. The engine is its owner's to close. */
  async close(): Promise<void> {
    for (const stop of this.#stopListening) stop();
    for (const socket of this.#sockets.clients) socket.terminate();
    this.#http.close();
    this.#http.closeAllConnections();
    await once(this.#http, 'close');
  }

  get #authority(): string {
    return `127.0.0.1:${(this.#http.address() as AddressInfo).port}`;
  }

  #serve(request: IncomingMessage, response: ServerResponse): void {
    const route = this.#guard.routeOf(request);
    if (route === undefined) sendText(response, 403, 'Use the full address that "ostis open" printed.');
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      sendText(response, 405, 'Only GET is served.');
    else if (route === null) response.writeHead(302, { Location: `/${this.#guard.token}/` }).end();
    else void sendPage(this.#pages, route, request, response);
  }

  #upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on('error', () => socket.destroy());
    if (this.#guard.routeOf(request) !== SOCKET_ROUTE) {
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
      return;
    }
    this.#sockets.handleUpgrade(request, socket, head, (accepted) => this.#accept(accepted));
  }

  #accept(socket: WebSocket): void {
    const client = ++this.#lastClient;
    socket.on('error', () => socket.terminate());
    socket.on('close', () => this.app.engine.disconnect(client));
    socket.on('message', (data) => {
      const request = parseRequest(String(data));
      if (request) void this.#reply(request, client).then((reply) => socket.send(reply));
      else socket.close(INVALID_MESSAGE, 'Expected {"id", "method", "params"}.');
    });
  }

  async #reply({ id, method, params }: RequestMessage, client: ClientId): Promise<string> {
    try {
      const result = method.startsWith('app.')
        ? await answer(this.#appHandlers, method, params, client)
        : await this.#relay(method, params, client);
      return JSON.stringify({ id, result } satisfies HostMessage);
    } catch (error) {
      return JSON.stringify({ id, error: toFailure(error) } satisfies HostMessage);
    }
  }

  /** Waits out a load or a restart, but never hands a request to another workspace than its own. */
  async #relay(method: string, params: unknown, client: ClientId): Promise<unknown> {
    const path = this.app.state.workspace?.path;
    for (;;) {
      const { workspace, engine } = this.app.state;
      if (!workspace || workspace.path !== path || engine.phase === 'none') throw noWorkspace();
      if (engine.phase === 'failed') throw new WorkbenchError('engine-failed', engine.cause.message);
      if (engine.phase === 'ready') return this.app.engine.request(method, params, client);
      await this.#nextChange();
    }
  }

  #nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.app.onChange(() => {
        stop();
        resolve();
      });
    });
  }

  #broadcast(notification: string, payload: unknown): void {
    const text = JSON.stringify({ notification, payload } satisfies HostMessage);
    for (const socket of this.#sockets.clients) socket.send(text);
  }
}

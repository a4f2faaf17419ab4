// A bare sc-server client that shows messages as they are on the wire.
import { once } from 'node:events';
import { WebSocket, type ClientOptions } from 'ws';

export interface WireMessage {
  id: number;
  event: 0 | 1;
  status: 0 | 1;
  errors: any;
  payload: any;
}

export class WireClient {
  readonly socket: WebSocket;
  readonly events: WireMessage[] = [];
  /** Replies that no request was waiting for. */
  readonly strays: unknown[] = [];
  readonly closed: Promise<{ code: number; reason: string }>;
  readonly #waiting: { resolve(reply: any): void; reject(error: Error): void }[] = [];
  #lastId = 0;

  static async connect(url: string, options?: ClientOptions): Promise<WireClient> {
    const client = new WireClient(new WebSocket(url, { maxPayload: 0, ...options }));
    await once(client.socket, 'open');
    return client;
  }

  private constructor(socket: WebSocket) {
    this.socket = socket;
    socket.on('message', (data) => this.#receive(JSON.parse(data.toString())));
    socket.on('error', () => {});
    this.closed = new Promise((resolve) =>
      socket.on('close', (code, reason) => {
        for (const { reject } of this.#waiting.splice(0)) reject(new Error(`Closed with ${code} ${reason}`));
        resolve({ code, reason: String(reason) });
      }),
    );
  }

  /** Sends a message as it is, and gives the reply that comes in its turn. */
  raw(message: string | Buffer): Promise<any> {
    if (this.socket.readyState !== WebSocket.OPEN) return Promise.reject(new Error('Closed'));
    this.socket.send(message, { binary: false });
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  async request(type: string, payload: unknown): Promise<WireMessage> {
    const id = ++this.#lastId;
    const reply: WireMessage = await this.raw(JSON.stringify({ id, type, payload }));
    if (reply.id !== id) throw new Error(`Request ${id} got the reply to ${reply.id}`);
    return reply;
  }

  /** The payload of a request that must succeed. */
  async ask(type: string, payload: unknown): Promise<any> {
    const reply = await this.request(type, payload);
    if (reply.status !== 1) throw new Error(`${type}: ${JSON.stringify(reply.errors)}`);
    return reply.payload;
  }

  /** A round trip, after which every event of the changes acknowledged so far has arrived. */
  async settle(): Promise<void> {
    await this.ask('check_elements', []);
  }

  async close(): Promise<void> {
    this.socket.terminate();
    await this.closed;
  }

  #receive(message: WireMessage): void {
    if (message.event) this.events.push(message);
    else if (this.#waiting.length > 0) this.#waiting.shift()!.resolve(message);
    else this.strays.push(message);
  }
}

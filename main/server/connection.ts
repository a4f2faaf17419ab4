import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import { textFrame } from './frames.ts';
import { overLimit } from './limits.ts';
import { PlainFrames } from './plain-frames.ts';
import { readRequest, type Request } from './request.ts';
import { Session, type SessionServices } from './session.ts';
import { serveTurn } from './turn.ts';

export const CLOSE_CODES = { normal: 1000, goingAway: 1001, policy: 1008 } as const;

/** With more than this still unsent, a client's next requests wait until it has read its replies. */
const UNREAD_REPLY_BYTES = 16_000_000;

/**
 * One client's socket. Its requests are served in short turns; while some wait, the socket is not read,
 * so a flood queues up in the sender and not here.
 */
export class Connection {
  readonly session: Session;
  readonly #webSocket: WebSocket;
  /** Written directly: `ws` would send a frame's header and body, and each frame, separately. */
  readonly #socket: Duplex;
  readonly #services: SessionServices;
  readonly #inbox: Request[] = [];
  #isTurnPlanned = false;
  #isSlow = false;
  #isDropped = false;
  #eventFrames = '';
  #unsentEventBytes = 0;

  constructor(id: number, webSocket: WebSocket, socket: Duplex, services: SessionServices) {
    this.#webSocket = webSocket;
    this.#socket = socket;
    this.#services = services;
    this.session = new Session(id, services, (event) => this.#sendEvent(event));
    new PlainFrames(socket, services.limits.messageBytes, {
      message: (data) => this.#receive(data),
      caughtUp: this.#serve,
    });
    webSocket.on('message', (data: Buffer) => {
      this.#receive(data);
      // By then every message of this read is in the inbox, and they can share a commit and a write.
      process.nextTick(this.#serve);
    });
    webSocket.on('error', (error: NodeJS.ErrnoException) => this.#noteFault(error));
    webSocket.on('close', () => this.session.subscriptions.clear());
  }

  /** Ends the connection and forgets the requests that wait. */
  close(code: number, reason?: string): void {
    this.#isDropped = true;
    this.#inbox.length = 0;
    this.session.subscriptions.clear();
    this.#webSocket.close(code, reason);
    this.#webSocket.resume();
  }

  get #isOpen(): boolean {
    return this.#webSocket.readyState === this.#webSocket.OPEN;
  }

  #receive(data: Buffer): void {
    if (!this.#isDropped) this.#inbox.push(readRequest(data));
  }

  readonly #serve = (): void => {
    if (this.#isTurnPlanned || this.#inbox.length === 0) return;
    this.#isTurnPlanned = true;
    this.#takeTurn();
  };

  readonly #takeTurn = (): void => {
    if (this.#mustWait()) return this.#webSocket.pause();
    const started = performance.now();
    const { frames, closes, isPostponed } = serveTurn(this.#inbox, this.session, this.#isOpen);
    if (this.#isOpen) this.#socket.write(frames, 'latin1');
    if (closes) this.close(CLOSE_CODES.normal);
    this.#isSlow = this.#services.pace.noteTurn(started, performance.now()) || isPostponed;

    this.#isTurnPlanned = this.#inbox.length > 0;
    if (this.#isTurnPlanned) {
      this.#webSocket.pause();
      setImmediate(this.#takeTurn);
    } else if (this.#webSocket.isPaused) {
      this.#webSocket.resume();
    }
  };

  /** If the turn cannot be taken now, plans it for when it can. */
  #mustWait(): boolean {
    if (this.#isOpen && this.#socket.writableLength > UNREAD_REPLY_BYTES) {
      // Called back once all before it has been written, or the socket is gone.
      this.#socket.write('', () => setImmediate(this.#takeTurn));
      return true;
    }
    if (!this.#isSlow || !this.#services.pace.isResting) return false;
    this.#services.pace.afterRest(this.#takeTurn);
    return true;
  }

  /** The events of one commit are gathered into one write. */
  #sendEvent(event: string): void {
    if (this.#eventFrames === '') queueMicrotask(this.#flushEvents);
    const frame = textFrame(event);
    this.#eventFrames += frame;
    this.#unsentEventBytes += frame.length;
    if (this.#unsentEventBytes <= this.#services.limits.unreadEventBytes) return;
    const reason = overLimit(this.#services.limits, 'unreadEventBytes');
    this.#logDisconnect(reason);
    this.close(CLOSE_CODES.policy, reason);
  }

  readonly #flushEvents = (): void => {
    const { length } = this.#eventFrames;
    if (this.#isOpen)
      this.#socket.write(this.#eventFrames, 'latin1', () => (this.#unsentEventBytes -= length));
    this.#eventFrames = '';
  };

  /** `ws` has met a broken or oversized frame, and closes the connection by itself. */
  #noteFault(error: NodeJS.ErrnoException): void {
    const isTooLong = error.code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH';
    this.#logDisconnect(isTooLong ? overLimit(this.#services.limits, 'messageBytes') : error.message);
  }

  #logDisconnect(reason: string): void {
    this.#services.log.add(this.session.id, 'disconnect', '', 0, reason);
  }
}

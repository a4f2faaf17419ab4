import type { Duplex } from 'node:stream';
import { FINAL_TEXT_FRAME, LENGTH_IN_2_BYTES, LENGTH_IN_8_BYTES } from './frames.ts';

const MASKED = 0x80;
const MASK_BYTES = 4;
const SHORTEST_HEADER = 2 + MASK_BYTES;
/** A message that trickles in through more reads than this is left to the guards of `ws`. */
const MOST_HELD_CHUNKS = 1000;
const LONG_PAYLOAD = 256;

export interface FrameListener {
  message(data: Buffer): void;
  /** All the whole messages of one read have been given. */
  caughtUp(): void;
}

/**
 * Reads the one kind of frame that clients send all day: a whole text message. The general reader of `ws`
 * takes longer over a small request than its answer does. At the first frame of any other kind, such as a
 * ping, a fragment, a close or a fault, `ws` gets the socket back for good, with all that is still unread.
 */
export class PlainFrames {
  readonly #socket: Duplex;
  readonly #longestPayload: number;
  readonly #listener: FrameListener;
  readonly #generalReaders: ((chunk: Buffer) => void)[];
  /** The beginning of a frame, and how many more bytes it needs at least. */
  #held: Buffer[] = [];
  #missing = 0;

  /** `ws` must have just taken the socket. */
  constructor(socket: Duplex, longestPayload: number, listener: FrameListener) {
    this.#socket = socket;
    this.#longestPayload = longestPayload;
    this.#listener = listener;
    this.#generalReaders = socket.listeners('data') as ((chunk: Buffer) => void)[];
    socket.removeAllListeners('data').on('data', this.#read).prependListener('close', this.#handBack);
  }

  readonly #read = (chunk: Buffer): void => {
    let bytes = chunk;
    if (this.#held.length > 0) {
      this.#held.push(chunk);
      this.#missing -= chunk.length;
      if (this.#held.length > MOST_HELD_CHUNKS) return this.#handBack();
      if (this.#missing > 0) return;
      bytes = Buffer.concat(this.#held.splice(0));
    }

    let at = 0;
    while (at < bytes.length) {
      const start = at + headerLength(bytes, at);
      const length = start <= bytes.length ? payloadLength(bytes, at) : 0;
      const isPlain = isMaskedText(bytes, at) && length <= this.#longestPayload;
      if (!isPlain || start + length > bytes.length) {
        this.#held.push(bytes.subarray(at));
        this.#missing = start + length - bytes.length;
        if (!isPlain) this.#handBack();
        break;
      }
      this.#listener.message(unmasked(bytes, start, length));
      at = start + length;
    }
    this.#listener.caughtUp();
  };

  readonly #handBack = (): void => {
    const socket = this.#socket.off('data', this.#read).off('close', this.#handBack);
    for (const reader of this.#generalReaders) socket.on('data', reader);
    const unread = this.#held.splice(0);
    if (unread.length > 0 && !socket.readableEnded) socket.emit('data', Buffer.concat(unread));
  };
}

/** As far as the frame has come. */
function isMaskedText(bytes: Buffer, at: number): boolean {
  return bytes[at] === FINAL_TEXT_FRAME && (at + 1 === bytes.length || bytes[at + 1] >= MASKED);
}

function headerLength(bytes: Buffer, at: number): number {
  if (at + 1 === bytes.length) return 2;
  const code = bytes[at + 1] - MASKED;
  return SHORTEST_HEADER + (code === LENGTH_IN_8_BYTES ? 8 : code === LENGTH_IN_2_BYTES ? 2 : 0);
}

function payloadLength(bytes: Buffer, at: number): number {
  const code = bytes[at + 1] - MASKED;
  if (code === LENGTH_IN_8_BYTES) return Number(bytes.readBigUInt64BE(at + 2));
  return code === LENGTH_IN_2_BYTES ? bytes.readUInt16BE(at + 2) : code;
}

/** In place, and a long payload four bytes at a time. */
function unmasked(bytes: Buffer, start: number, length: number): Buffer {
  const mask = start - MASK_BYTES;
  let done = 0;
  if (length >= LONG_PAYLOAD) {
    const view = new DataView(bytes.buffer, bytes.byteOffset + start, length);
    const word = bytes.readInt32LE(mask);
    for (; done + 4 <= length; done += 4) view.setInt32(done, view.getInt32(done, true) ^ word, true);
  }
  for (; done < length; done++) bytes[start + done] ^= bytes[mask + (done & 3)];
  return bytes.subarray(start, start + length);
}

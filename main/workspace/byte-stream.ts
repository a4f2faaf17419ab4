// Numbers, texts and bytes in few bytes. Texts are gathered and encoded in one call, which is far cheaper than a call each.

const MORE = 0x80;
const MAX_NUMBER_BYTES = 5;
const HEADER_BYTES = 4;

export class ByteWriter {
  private buffer = Buffer.allocUnsafe(2048);
  private length = HEADER_BYTES;
  private readonly texts: string[] = [];

  /** An integer from 0 to 2³² − 1, seven bits a byte. */
  number(value: number): void {
    if (this.length + MAX_NUMBER_BYTES > this.buffer.length) this.reserve(MAX_NUMBER_BYTES);
    const { buffer } = this;
    let { length } = this;
    for (; value >= MORE; value >>>= 7) buffer[length++] = value | MORE;
    buffer[length] = value;
    this.length = length + 1;
  }

  /** Each number as its distance from the one before, which is mostly small. */
  series(values: readonly number[]): void {
    this.number(values.length);
    let previous = 0;
    for (const value of values) {
      const step = (value - previous) | 0;
      this.number(((step << 1) ^ (step >> 31)) >>> 0);
      previous = value;
    }
  }

  text(value: string): void {
    this.number(value.length);
    this.texts.push(value);
  }

  bytes(value: Uint8Array): void {
    this.number(value.length);
    this.reserve(value.length);
    this.buffer.set(value, this.length);
    this.length += value.length;
  }

  finish(): Uint8Array {
    const text = this.texts.join('');
    this.reserve(Buffer.byteLength(text));
    this.buffer.writeUInt32LE(this.length, 0);
    return this.buffer.subarray(0, this.length + this.buffer.write(text, this.length));
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = Buffer.allocUnsafe(Math.max(this.length + count, this.buffer.length * 2));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }
}

export class ByteReader {
  private readonly buffer: Buffer;
  private readonly texts: string;
  private at = HEADER_BYTES;
  private textAt = 0;

  constructor(bytes: Uint8Array) {
    this.buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.texts = this.buffer.toString('utf8', this.buffer.readUInt32LE(0));
  }

  number(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.buffer[this.at++];
      value |= (byte & ~MORE) << shift;
      if ((byte & MORE) === 0) return value >>> 0;
    }
  }

  series(): number[] {
    let previous = 0;
    return this.list(() => {
      const step = this.number();
      previous = (previous + ((step >>> 1) ^ -(step & 1))) >>> 0;
      return previous;
    });
  }

  /** A count, and then that many items. */
  list<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let left = this.number(); left > 0; left--) items.push(item());
    return items;
  }

  text(): string {
    const start = this.textAt;
    this.textAt += this.number();
    return this.texts.slice(start, this.textAt);
  }

  bytes(): Uint8Array {
    const length = this.number();
    this.at += length;
    return this.buffer.subarray(this.at - length, this.at);
  }
}

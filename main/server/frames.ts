export const FINAL_TEXT_FRAME = 0x81;
export const LENGTH_IN_2_BYTES = 126;
export const LENGTH_IN_8_BYTES = 127;

/**
 * One WebSocket text frame, as a string of bytes to write as `latin1`. Frames in this form join with
 * `+`, so any number of replies or events leave in one system call, with no buffer allocated.
 */
export function textFrame(text: string): string {
  const length = Buffer.byteLength(text);
  const bytes = length === text.length ? text : Buffer.from(text).toString('latin1');
  return header(length) + bytes;
}

function header(length: number): string {
  if (length < LENGTH_IN_2_BYTES) return String.fromCharCode(FINAL_TEXT_FRAME, length);
  const low = [(length >>> 8) & 0xff, length & 0xff];
  if (length <= 0xffff) return String.fromCharCode(FINAL_TEXT_FRAME, LENGTH_IN_2_BYTES, ...low);
  const high = [length >>> 24, (length >>> 16) & 0xff];
  return String.fromCharCode(FINAL_TEXT_FRAME, LENGTH_IN_8_BYTES, 0, 0, 0, 0, ...high, ...low);
}

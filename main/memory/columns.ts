import { ScError } from './errors.ts';

type Column = Int32Array | Uint32Array | Uint16Array;

export function memoryFull(cause?: unknown): ScError {
  return new ScError('memory-full', 'This computer has no free memory for a larger knowledge base.', {
    cause,
  });
}

/** Turns a failed allocation into a refusal that says what happened. */
export function allocate<T>(make: () => T): T {
  try {
    return make();
  } catch (cause) {
    throw memoryFull(cause);
  }
}

/** Whether the system would give this much now. The block is never written to, so asking costs little. */
export function isGranted(bytes: number): boolean {
  try {
    return new ArrayBuffer(bytes).byteLength === bytes;
  } catch {
    return false;
  }
}

/** A longer copy. The system maps its zeroed tail lazily, so spare room is not resident. */
export function widened<T extends Column>(column: T, length: number): T {
  const wider = allocate(() => new (column.constructor as new (length: number) => T)(length));
  wider.set(column);
  return wider;
}

/** The column itself if it has a cell at `index`, otherwise a copy with room to spare. */
export function withRoomAt<T extends Column>(column: T, index: number): T {
  return index < column.length ? column : widened(column, Math.max(index + 1, column.length * 2));
}

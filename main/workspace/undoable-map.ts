/** A map that follows a transaction of memory: its changes are kept or undone together. */
export class UndoableMap<K, V> {
  private readonly current = new Map<K, V>();
  private readonly before = new Map<K, V | undefined>();

  get(key: K): V | undefined {
    return this.current.get(key);
  }

  values(): MapIterator<V> {
    return this.current.values();
  }

  /** `undefined` deletes the key. */
  set(key: K, value: V | undefined): void {
    if (!this.before.has(key)) this.before.set(key, this.current.get(key));
    this.load(key, value);
  }

  private load(key: K, value: V | undefined): void {
    if (value === undefined) this.current.delete(key);
    else this.current.set(key, value);
  }

  /** Each changed key, with the value that it had before. */
  changes(): ReadonlyMap<K, V | undefined> {
    return this.before;
  }

  end(keep: boolean): void {
    if (!keep) for (const [key, value] of this.before) this.load(key, value);
    this.before.clear();
  }
}

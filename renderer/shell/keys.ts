const IS_MAC = /Mac/.test(navigator.platform);
const MAC_SIGNS: Record<string, string> = { Mod: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧' };
const KEY_NAMES: Record<string, string> = {
  Mod: 'Ctrl',
  Backslash: '\\',
  Backquote: '`',
  Comma: ',',
  Period: '.',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Delete: 'Del',
};

/** A Latin letter counts as typed; any other key by its place, so that a Russian layout works. */
function keyName({ key, code }: KeyboardEvent): string {
  return /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace(/^(Key|Digit|Numpad(?=Enter))/, '');
}

export function matchesKeys(event: KeyboardEvent, keys: string): boolean {
  const parts = keys.replace('Mod', IS_MAC ? 'Meta' : 'Ctrl').split('+');
  return (
    parts.at(-1) === keyName(event) &&
    parts.includes('Ctrl') === event.ctrlKey &&
    parts.includes('Meta') === event.metaKey &&
    parts.includes('Alt') === event.altKey &&
    parts.includes('Shift') === event.shiftKey
  );
}

export function describeKeys(keys: string): string {
  const names = keys.split('+').map((part) => (IS_MAC && MAC_SIGNS[part]) || KEY_NAMES[part] || part);
  return names.join(IS_MAC ? '' : '+');
}

/** Where a key moves to in a row or column of `count` things, wrapping round; `undefined` for other keys. */
export function stepByKey(key: string, index: number, count: number): number | undefined {
  if (key === 'ArrowRight' || key === 'ArrowDown') return (index + 1) % count;
  if (key === 'ArrowLeft' || key === 'ArrowUp') return (Math.max(index, 0) + count - 1) % count;
  if (key === 'Home') return 0;
  return key === 'End' ? count - 1 : undefined;
}

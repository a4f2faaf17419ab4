import { remembered } from './remembered.svelte.ts';

interface DockState {
  open: boolean;
  view: string;
  /** In per cent of the window. */
  size: number;
}

/** The side bar or the bottom panel. */
export class Dock {
  #wantsFocus = $state(false);
  readonly #state: { value: DockState };

  constructor(key: string, initial: DockState) {
    this.#state = remembered(key, initial);
  }

  get open(): boolean {
    return this.#state.value.open;
  }

  set open(open: boolean) {
    this.#change({ open });
  }

  get size(): number {
    return this.#state.value.size;
  }

  set size(size: number) {
    if (size !== this.size) this.#change({ size });
  }

  get view(): string {
    return this.#state.value.view;
  }

  /** With `focus`, the view's `data-autofocus` element, or else its first field or list, takes the focus. */
  show(view: string, { focus = false } = {}): void {
    this.#change({ open: true, view });
    this.#wantsFocus = focus;
  }

  /** True once after each `show` with `focus`. */
  takeFocusRequest(): boolean {
    const wanted = this.#wantsFocus;
    this.#wantsFocus = false;
    return wanted;
  }

  #change(change: Partial<DockState>): void {
    this.#state.value = { ...this.#state.value, ...change };
  }
}

export const layout = {
  sideBar: new Dock('layout.sideBar', { open: true, view: 'files', size: 23 }),
  panel: new Dock('layout.panel', { open: false, view: 'problems', size: 34 }),
};

import type { Reveal, TabKind } from './contribution.ts';
import { afterMove } from './file-names.ts';
import { registry } from './registry.ts';
import { recall, remember } from './remembered.svelte.ts';

export type Side = 'left' | 'right';

export interface OpenOptions {
  /** Beside the active tab, which stays in view. */
  beside?: boolean;
  /** False leaves the keyboard, and the active side, where they are. */
  focus?: boolean;
  /** Only a look: the next such tab takes its place, unless it has been edited. */
  preview?: boolean;
}

interface SavedTab {
  kind: string;
  data: unknown;
  side: Side;
  shownAt: number;
  preview: boolean;
}

export const otherSide = (side: Side): Side => (side === 'left' ? 'right' : 'left');

function fileOf(data: unknown): string | undefined {
  const { file } = Object(data) as { file?: unknown };
  return typeof file === 'string' ? file : undefined;
}

function keyOf(kind: TabKind<unknown>, data: unknown): string {
  return kind.key?.(data) ?? fileOf(data) ?? JSON.stringify(data);
}

function findKind(id: string): TabKind<unknown> | undefined {
  return registry.tabKinds.find((kind) => kind.id === id);
}

export class Tab {
  readonly kind: TabKind<unknown>;
  data: unknown = $state.raw();
  side: Side = $state('left');
  /** Each side shows its tab with the highest. */
  shownAt = $state(0);
  preview = $state(false);
  reveal: Reveal = $state.raw({ focus: false });

  constructor(kind: TabKind<unknown>, { data, side, shownAt, preview }: Omit<SavedTab, 'kind'>) {
    this.kind = kind;
    Object.assign(this, { data, side, shownAt, preview });
  }

  get file(): string | undefined {
    return fileOf(this.data);
  }

  get isUnsaved(): boolean {
    return this.kind.isUnsaved?.(this.data) ?? false;
  }
}

/** The open tabs, on one side or two. Every field is reactive. */
class Tabs {
  all: Tab[] = $state.raw([]);
  activeSide: Side = $state('left');
  readonly #closed: SavedTab[] = [];
  #clock = 0;

  /** The tab that commands act on: `active?.kind.id`, `active?.data`, `active?.file`. */
  get active(): Tab | undefined {
    return this.shownOn(this.activeSide);
  }

  on(side: Side): Tab[] {
    return this.all.filter((tab) => tab.side === side);
  }

  shownOn(side: Side): Tab | undefined {
    return this.on(side).sort((a, b) => b.shownAt - a.shownAt)[0];
  }

  open(
    kindId: string,
    data: unknown,
    { beside = false, focus = true, preview = false }: OpenOptions = {},
  ): Tab {
    const kind = findKind(kindId);
    if (!kind) throw new Error(`There is no kind of tab "${kindId}".`);
    const anchor = this.active;
    const side = beside && anchor ? otherSide(anchor.side) : this.activeSide;
    const key = keyOf(kind, data);
    const existing = this.all.find((tab) => tab.kind === kind && keyOf(kind, tab.data) === key);
    const tab = existing ?? this.#insert(new Tab(kind, { data, side, shownAt: 0, preview }));
    if (beside && tab !== anchor) tab.side = side;
    tab.data = data;
    tab.preview &&= preview;
    this.show(tab, focus);
    return tab;
  }

  show(tab: Tab, focus = true): void {
    // A tab that is covered now must not act on its old request when it comes into view again.
    for (const other of this.on(tab.side)) {
      if (other.reveal.focus || other.reveal.range) other.reveal = { focus: false };
    }
    tab.shownAt = ++this.#clock;
    tab.reveal = { focus };
    if (focus) this.activeSide = tab.side;
  }

  /** Shows the next (1) or the previous (-1) tab. */
  cycle(step: number): void {
    const order = [...this.on('left'), ...this.on('right')];
    if (this.active) this.show(order[(order.indexOf(this.active) + step + order.length) % order.length]);
  }

  move(tab: Tab, side: Side, before?: Tab): void {
    if (tab === before) return;
    const others = this.all.filter((other) => other !== tab);
    this.all = others.toSpliced(before ? others.indexOf(before) : others.length, 0, tab);
    tab.side = side;
    tab.preview = false;
    this.show(tab);
    this.#closeEmptySide();
  }

  /** Closes the tabs in turn, and stops at one whose user chooses to keep it. */
  async close(...closing: Tab[]): Promise<void> {
    for (const tab of closing) {
      if (tab.isUnsaved) this.show(tab);
      if ((await tab.kind.beforeClose?.(tab.data)) === false) return;
      this.#closed.push(this.#describe(tab));
      this.all = this.all.filter((other) => other !== tab);
      this.#closeEmptySide();
    }
  }

  /** Closes a tab that the user is at, and passes the focus on. */
  async leave(tab: Tab): Promise<void> {
    await this.close(tab);
    if (this.active) this.show(this.active);
  }

  reopenClosed(): void {
    const last = this.#closed.pop();
    if (last) this.open(last.kind, last.data);
  }

  followMove(from: string, to: string): void {
    for (const tab of this.all) {
      const file = tab.file && afterMove(tab.file, from, to);
      if (file !== tab.file) tab.data = { ...(tab.data as object), file };
    }
  }

  /** Brings back the tabs of the last run, and remembers every change from now on. */
  restore(): void {
    const saved = recall<{ tabs: SavedTab[]; activeSide: Side }>('tabs');
    this.all = (saved?.tabs ?? []).flatMap((tab) => {
      const kind = findKind(tab.kind);
      return kind ? new Tab(kind, tab) : [];
    });
    this.activeSide = saved?.activeSide ?? 'left';
    this.#clock = Math.max(0, ...this.all.map((tab) => tab.shownAt));
    this.#closeEmptySide();
    $effect.root(() => {
      $effect(() => {
        for (const tab of this.all) if (tab.isUnsaved) tab.preview = false;
        remember('tabs', { tabs: this.all.map((tab) => this.#describe(tab)), activeSide: this.activeSide });
      });
    });
  }

  #insert(tab: Tab): Tab {
    const replaced = tab.preview && this.on(tab.side).find((other) => other.preview && !other.isUnsaved);
    if (replaced) void replaced.kind.beforeClose?.(replaced.data);
    this.all = replaced ? this.all.with(this.all.indexOf(replaced), tab) : [...this.all, tab];
    return tab;
  }

  #closeEmptySide(): void {
    if (this.on('left').length > 0 && this.on('right').length > 0) return;
    for (const tab of this.all) tab.side = 'left';
    this.activeSide = 'left';
  }

  #describe({ kind, data, side, shownAt, preview }: Tab): SavedTab {
    return { kind: kind.id, data, side, shownAt, preview };
  }
}

export const tabs = new Tabs();

export function openTab(kind: string, data: unknown = {}, options?: OpenOptions): void {
  tabs.open(kind, data, options);
}

/** Opens a file in the kind of tab that suits it best; at a `range`, always as text. */
export function openFile(file: string, range?: Reveal['range'], options?: OpenOptions): void {
  const rank = (kind: TabKind<unknown>): number => kind.opensFile?.(file) ?? 0;
  const kinds = registry.tabKinds.filter((kind) => rank(kind) > 0).sort((a, b) => rank(b) - rank(a));
  const kind = range ? kinds.at(-1) : kinds[0];
  if (!kind) return;
  const tab = tabs.open(kind.id, { file }, options);
  tab.reveal = { ...tab.reveal, range };
}

<!-- Shows a picture, and lets the user pan, zoom, select and drag with the pointer and with the keyboard. -->
<script lang="ts" module>
  import type { SceneElement } from '../../main/workbench/api/knowledge.ts';
  import type { ImageSource } from './export.ts';

  /** What the owner of a picture does with its elements. */
  export interface Handling {
    name: string;
    embedded?: boolean;
    selected: number | undefined;
    imageOf: ImageSource;
    onselect(element: SceneElement | undefined): void;
    onopen(element: SceneElement): void;
    onmenu(at: MouseEvent | Element, element: SceneElement): unknown;
    /** The badge was clicked. */
    onexpand?(element: SceneElement): void;
    ontoggle?(element: SceneElement): void;
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import CanvasTools from './CanvasTools.svelte';
  import { exportPicture } from './export.ts';
  import { type Point, centreOf, distance, grown, holds, minus, ORIGIN, overlap, step } from './geometry.ts';
  import { DIRECTIONS, nameOf, nextShape } from './navigation.ts';
  import type { Picture, Shape } from './picture.ts';
  import ShapeView from './ShapeView.svelte';
  import { Viewport } from './viewport.svelte.ts';

  interface Props extends Handling {
    picture: Picture;
    /** The picture is framed anew when this changes, unless the user has moved it. */
    framing?: unknown;
    /** The key of the shape to begin at, if the picture is too large for the screen. By default the top left one. */
    focus?: string;
    ondrag?(key: string, by: Point): void;
    onarrange?(): void;
  }

  const DRAG_THRESHOLD = 4;
  const REVEALED_AROUND = 150;
  const NUDGE = 16;
  const ZOOM_STEP = 1.25;
  const LEAST_ZOOM_FOR_TEXT = 0.3;
  /** A larger picture has only the shapes near the screen in the page. */
  const ALWAYS_DRAWN = 400;
  const CULLING_GRID = 400;
  const id = $props.id();

  let { picture, framing, focus, name, embedded, selected, imageOf, ...on }: Props = $props();
  let canvas: HTMLElement;
  let activeKey: string | undefined = $state();
  let gesture: { last: Point; shape?: Shape; isDragging: boolean } | undefined;
  const viewport = new Viewport();

  const byKey = $derived(new Map(picture.shapes.map((shape) => [shape.key, shape])));
  const elements = $derived(new Map(picture.shapes.map(({ element }) => [element.id, element])));
  const active = $derived.by(() => {
    const copies = picture.shapes.filter(({ element, kind }) => element.id === selected && kind !== 'bus');
    return copies.find(({ key }) => key === activeKey) ?? copies.at(0);
  });
  // A string, so that a pan within one cell of the grid changes nothing that depends on it.
  const nearScreen = $derived(
    JSON.stringify(grown(viewport.shown, CULLING_GRID), (_, value) =>
      typeof value === 'number' ? Math.round(value / CULLING_GRID) * CULLING_GRID : value,
    ),
  );
  const drawn = $derived.by(() => {
    if (picture.shapes.length <= ALWAYS_DRAWN) return picture.shapes;
    const near = JSON.parse(nearScreen);
    return picture.shapes.filter((shape) => overlap(shape.box, near) || shape === active);
  });
  const withText = $derived(viewport.zoom >= LEAST_ZOOM_FOR_TEXT || picture.shapes.length <= ALWAYS_DRAWN);
  const shapeId = ({ key }: Shape): string => `${id}-${key.replaceAll(' ', '_')}`;

  export function frame(): void {
    // Presentation mode enlarges everything by this variable.
    viewport.naturalZoom = Number(getComputedStyle(canvas).getPropertyValue('--magnification')) || 1;
    const corner = { x: picture.extent.left, y: picture.extent.top };
    const start =
      byKey.get(focus ?? '') ??
      nextShape(
        picture.shapes.filter(({ kind }) => kind === 'node'),
        corner,
        DIRECTIONS.ArrowDown,
      );
    viewport.frame(picture.extent, start?.centre);
  }

  /** Pans to the nearest of the shapes, unless one of them is in view. */
  export function revealOneOf(shapes: Shape[]): void {
    const { shown } = viewport;
    if (shapes.length === 0 || shapes.some(({ centre }) => holds(shown, centre))) return;
    const remoteness = ({ centre }: Shape): number => distance(centre, centreOf(shown));
    const nearest = shapes.reduce((best, shape) => (remoteness(shape) < remoteness(best) ? shape : best));
    viewport.reveal(grown(nearest.box, REVEALED_AROUND));
  }

  $effect.pre(() => {
    void framing;
    if (viewport.width > 0 && viewport.height > 0 && !viewport.isMoved) untrack(frame);
  });

  function shapeAt({ target }: Event): Shape | undefined {
    return byKey.get((target as Element).closest<SVGElement>('[data-key]')?.dataset.key ?? '');
  }

  function select(shape: Shape | undefined): void {
    activeKey = shape?.key;
    on.onselect(shape?.element);
  }

  function drag(shape: Shape | undefined, by: Point): boolean {
    if (!on.ondrag || (shape?.kind !== 'node' && shape?.kind !== 'contour')) return false;
    viewport.isMoved = true;
    on.ondrag(shape.key, by);
    return true;
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button > 1) return;
    const shape = event.button === 0 ? shapeAt(event) : undefined;
    gesture = { last: { x: event.clientX, y: event.clientY }, shape, isDragging: false };
  }

  function onpointermove(event: PointerEvent): void {
    const at = { x: event.clientX, y: event.clientY };
    if (event.buttons === 0) gesture = undefined;
    if (!gesture || (!gesture.isDragging && distance(at, gesture.last) < DRAG_THRESHOLD)) return;
    if (!gesture.isDragging) canvas.setPointerCapture(event.pointerId);
    const by = minus(at, gesture.last);
    Object.assign(gesture, { last: at, isDragging: true });
    if (!drag(byKey.get(gesture.shape?.key ?? ''), step(ORIGIN, by, 1 / viewport.zoom))) viewport.pan(by);
  }

  const isOnBadge = ({ target }: Event): boolean => (target as Element).closest('[data-badge]') !== null;

  function onclick(event: MouseEvent): void {
    if (gesture?.isDragging) return;
    const shape = shapeAt(event);
    select(shape);
    if (shape && isOnBadge(event)) on.onexpand?.(shape.element);
  }

  function ondblclick(event: MouseEvent): void {
    const shape = shapeAt(event);
    if (shape && !isOnBadge(event)) on.onopen(shape.element);
  }

  function oncontextmenu(event: MouseEvent): void {
    event.preventDefault();
    const pointed = shapeAt(event);
    const shape = pointed ?? (event.button === 2 ? undefined : active);
    if (!shape) return;
    select(shape);
    on.onmenu(pointed ? event : document.getElementById(shapeId(shape))!, shape.element);
  }

  function onwheel(event: WheelEvent): void {
    if (embedded && !event.ctrlKey && document.activeElement !== canvas) return;
    event.preventDefault();
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) return viewport.pan({ x: -event.deltaX, y: 0 });
    const { left, top } = canvas.getBoundingClientRect();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 32;
    viewport.zoomBy(Math.exp(-pixels / 600), { x: event.clientX - left, y: event.clientY - top });
  }

  function move(event: KeyboardEvent, direction: Point): void {
    if (event.shiftKey) return viewport.pan(step(ORIGIN, direction, -5 * NUDGE));
    if (event.ctrlKey || event.metaKey) return void drag(active, step(ORIGIN, direction, NUDGE));
    const from = active?.centre ?? centreOf(viewport.shown);
    const next = nextShape(picture.shapes, from, direction) ?? active ?? picture.shapes.at(-1);
    select(next);
    if (next) viewport.reveal(next.box);
  }

  function onkeydown(event: KeyboardEvent): void {
    const actions: Record<string, () => unknown> = {
      '+': () => viewport.zoomBy(ZOOM_STEP),
      '=': () => viewport.zoomBy(ZOOM_STEP),
      '-': () => viewport.zoomBy(1 / ZOOM_STEP),
      '0': () => viewport.fit(picture.extent),
      ' ': () => active && on.ontoggle?.(active.element),
      Enter: () => active && on.onopen(active.element),
      Escape: () => select(undefined),
    };
    if (event.altKey) return;
    if (event.key in DIRECTIONS) move(event, DIRECTIONS[event.key]);
    else if (event.key in actions && !event.ctrlKey && !event.metaKey) actions[event.key]();
    else return;
    event.preventDefault();
  }
</script>

<div class="frame">
  <div
    class="canvas"
    bind:this={canvas}
    bind:clientWidth={viewport.width}
    bind:clientHeight={viewport.height}
    role="listbox"
    tabindex="0"
    aria-label="SCg: {name}"
    aria-activedescendant={active && shapeId(active)}
    {onpointerdown}
    {onpointermove}
    {onclick}
    {ondblclick}
    {oncontextmenu}
    {onwheel}
    {onkeydown}
  >
    <svg role="presentation">
      <g transform="translate({viewport.x} {viewport.y}) scale({viewport.zoom})">
        {#each drawn as shape (shape.key)}
          <ShapeView
            {shape}
            id={shapeId(shape)}
            name={nameOf(shape.element, elements)}
            selected={shape.element.id === selected}
            {withText}
            {imageOf}
          />
        {/each}
      </g>
    </svg>
  </div>
  <CanvasTools
    zoom={viewport.zoom}
    onzoom={(direction) => viewport.zoomBy(ZOOM_STEP ** direction)}
    onfit={() => viewport.fit(picture.extent)}
    onarrange={on.onarrange}
    onexport={(format) => exportPicture(picture, name, format, imageOf)}
  />
</div>

<style>
  .frame {
    position: relative;
    flex: 1;
    min-height: 0;
  }

  .canvas {
    --label: light-dark(#1f3a8f, #a9bfff);
    --selected-ink: light-dark(#cf4210, #ff9d66);
    --contour: light-dark(#6a6ad00d, #9f9fff0d);
    position: absolute;
    inset: 0;
    overflow: hidden;
    color: light-dark(#2a303b, #c4cad5);
    cursor: grab;
    outline-width: 1px;
    touch-action: none;
    user-select: none;
  }

  svg {
    display: block;
    width: 100%;
    height: 100%;
    /* Otherwise every step of a zoom lays all labels out again. */
    text-rendering: geometricPrecision;
  }
</style>

<!-- Lays a scene out and shows it. When the scene changes, what was placed stays put. -->
<script lang="ts">
  import { onDestroy, tick, untrack } from 'svelte';
  import type { Scene } from '../../main/workbench/api/knowledge.ts';
  import { errorText } from '../shell/index.ts';
  import { EmptyState } from '../ui/index.ts';
  import Canvas, { type Handling } from './Canvas.svelte';
  import { draw, regroups, startOf, type Diagram, type Layout } from './diagram.ts';
  import { drag } from './drag.ts';
  import type { Point } from './geometry.ts';
  import { LayoutClient } from './layout/client.ts';
  import { loadLettering } from './lettering.ts';
  import { t } from './messages.ts';

  interface Props extends Handling {
    scene: Scene;
    /** When it changes, all labels do: the scene is arranged afresh, unless the user has placed nodes. */
    wording?: string;
    /** Changes when the user has asked for more. What is new is then brought into view. */
    asked?: string;
    /** Keeps a growing picture in view, until the user moves it. */
    reframes?: boolean;
  }

  let { scene, wording, asked, reframes = false, ...handling }: Props = $props();
  let diagram: Diagram | undefined = $state.raw();
  let error: unknown = $state.raw();
  let isArranging = $state(false);
  let canvas: Canvas | undefined = $state();
  let frame: HTMLElement;
  let drawn: { scene?: Scene; wording?: string; asked?: string } = {};
  let isPlacedByUser = false;
  let isEnded = false;
  const layouts = new LayoutClient();

  /** One layout at a time, each to its end: a scene that changes without rest would otherwise never be drawn. */
  async function catchUp(): Promise<void> {
    if (isArranging) return;
    isArranging = true;
    try {
      while (!isEnded && drawn.scene !== scene) await drawLatest();
      error = undefined;
    } catch (cause) {
      error = cause;
    }
    isArranging = false;
  }

  const layOut: Layout = (graph, placed) => {
    const { clientWidth, clientHeight } = frame;
    return layouts.place({ ...graph, aspect: clientWidth / clientHeight || undefined }, placed);
  };

  async function drawLatest(): Promise<void> {
    const isAlike = drawn.wording === wording && diagram !== undefined && !regroups(diagram, scene);
    const keepsPlaces = drawn.scene !== undefined && (isPlacedByUser || isAlike);
    const wasAskedFor = drawn.asked !== asked;
    const latest = (drawn = { scene, wording, asked });
    const lettering = await loadLettering();
    if (isEnded) return;
    const before = diagram;
    const next = await draw(latest.scene, lettering, layOut, keepsPlaces ? before : undefined);
    // A drag in the meantime is not undone: the scene is drawn again from where the nodes are now.
    if (keepsPlaces && diagram !== before) drawn = { ...drawn, scene: { ...latest.scene } };
    else diagram = next;
    await tick();
    if (!keepsPlaces) canvas?.frame();
    else if (wasAskedFor && next && before)
      canvas?.revealOneOf(
        next.picture.shapes.filter(({ key, kind }) => kind === 'node' && !before.figures.nodes.has(key)),
      );
  }

  function arrange(): void {
    [drawn, isPlacedByUser] = [{}, false];
    void catchUp();
  }

  function ondrag(key: string, by: Point): void {
    isPlacedByUser = true;
    diagram = drag(diagram!, key, by);
  }

  $effect(() => {
    void scene;
    untrack(catchUp);
  });

  onDestroy(() => {
    isEnded = true;
    layouts.abandon();
  });
</script>

<div bind:this={frame} class="fill" aria-busy={isArranging}>
  {#if error}
    <EmptyState text={errorText(error)} />
  {:else if diagram}
    <Canvas
      bind:this={canvas}
      picture={diagram.picture}
      focus={startOf(diagram)}
      framing={reframes && diagram.figures}
      {ondrag}
      onarrange={arrange}
      {...handling}
    />
  {/if}
  {#if isArranging}<span class="muted small">{t('arranging')}</span>{/if}
</div>

<style>
  div {
    position: relative;
  }

  /* Most layouts end before this shows. */
  span {
    position: absolute;
    bottom: 12px;
    left: var(--gutter);
    animation: wait 400ms step-end;
  }

  @keyframes wait {
    from {
      opacity: 0;
    }
  }
</style>

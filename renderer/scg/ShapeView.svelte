<script lang="ts">
  import { describeType } from '../knowledge/terms.ts';
  import type { ImageSource } from './export.ts';
  import { boxAttributes, captionLines, strokeAttributes } from './paint.ts';
  import type { Shape } from './picture.ts';

  interface Props {
    shape: Shape;
    id: string;
    name: string;
    selected: boolean;
    /** Text too small to read is not drawn. */
    withText: boolean;
    imageOf: ImageSource;
  }

  const PALETTE = {
    ink: 'currentColor',
    paper: 'var(--surface)',
    content: 'var(--surface-chrome)',
    contour: 'var(--contour)',
  };

  let { shape, id, name, selected, withText, imageOf }: Props = $props();
  const element = $derived(shape.element);
  const isBus = $derived(shape.kind === 'bus');
</script>

<g
  {id}
  class={shape.kind}
  class:selected
  data-key={shape.key}
  role={isBus ? 'presentation' : 'option'}
  aria-selected={isBus ? undefined : selected}
>
  {#if !isBus}<title>{name} · {describeType(element.type)}</title>{/if}
  {#if shape.track}<path class="track" d={shape.track} />{/if}
  {#each shape.strokes as stroke, index (index)}<path {...strokeAttributes(stroke, PALETTE)} />{/each}
  {#if shape.image}
    {#await imageOf(element) then href}<image {href} {...boxAttributes(shape.image)} />{:catch}<g />{/await}
  {/if}
  {#if withText}
    {#each shape.captions as caption (caption.style)}
      {#each captionLines(caption) as { text, attributes }, index (index)}
        <text class={caption.style} {...attributes}>{text}</text>
      {/each}
    {/each}
    {#if shape.badge}
      {@const [{ text, attributes }] = captionLines(shape.badge)}
      <g class="badge" class:cut={element.opened !== undefined} data-badge>
        <rect rx="8" {...boxAttributes(shape.badge.box)} />
        <text {...attributes}>{text}</text>
      </g>
    {/if}
  {/if}
</g>

<style>
  g {
    cursor: pointer;
  }

  .selected:not(.bus) {
    color: var(--selected-ink);
  }

  .track {
    fill: none;
    stroke: transparent;
    stroke-width: 12;
  }

  /* The inside of a contour belongs to the canvas, which pans. */
  .contour path {
    pointer-events: stroke;
  }

  .label {
    fill: var(--label);
    /* A rim keeps it legible where a line passes behind it. */
    stroke: var(--surface);
    stroke-linejoin: round;
    stroke-width: 3;
    paint-order: stroke;
  }

  .selected .label {
    fill: currentColor;
  }

  .content {
    fill: var(--text);
  }

  .badge {
    fill: var(--text-muted);
  }

  .badge rect {
    fill: transparent;
  }

  .badge:is(.cut, :hover) {
    fill: var(--accent);
  }

  .badge:is(.cut, :hover) rect {
    fill: var(--accent-soft);
  }
</style>

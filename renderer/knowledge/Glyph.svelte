<!-- An element's SCg glyph, as an icon. -->
<script lang="ts">
  import { isConnector, isLink } from '../../main/memory/sc-type.ts';
  import { connectorStrokes, linkStrokes, nodeStrokes, type Stroke } from '../scg/alphabet.ts';
  import { boxAround, ORIGIN } from '../scg/geometry.ts';
  import { strokeAttributes } from '../scg/paint.ts';
  import { colourOf } from './terms.ts';

  const PALETTE = { ink: 'currentColor', paper: 'var(--surface)', content: 'none', contour: 'none' };

  let { type }: { type: number } = $props();

  function strokesOf(): Stroke[] {
    if (isLink(type)) return linkStrokes(type, boxAround(ORIGIN, 20));
    if (!isConnector(type)) return nodeStrokes(type, ORIGIN);
    return connectorStrokes(type, [
      { x: -12, y: 0 },
      { x: 12, y: 0 },
    ]);
  }
</script>

<svg viewBox="-12 -12 24 24" width="13" height="13" aria-hidden="true" style:color={colourOf(type)}>
  {#each strokesOf() as stroke, index (index)}<path {...strokeAttributes(stroke, PALETTE)} />{/each}
</svg>

<style>
  svg {
    flex: none;
    color: var(--text-muted);
  }
</style>

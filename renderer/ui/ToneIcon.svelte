<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Tone } from './tone.ts';

  const GLYPHS = { accent: Info, success: CircleCheck, warning: TriangleAlert, error: CircleX };

  let { tone, size = 14 }: { tone: Tone; size?: number } = $props();
  const Glyph = $derived(GLYPHS[tone]);
</script>

<Glyph {size} color="var(--{tone})" />

<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleMinus from '@lucide/svelte/icons/circle-minus';
  import CircleSlash from '@lucide/svelte/icons/circle-slash';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Clock from '@lucide/svelte/icons/clock';
  import Send from '@lucide/svelte/icons/send';
  import type { ActionStatus } from '../../main/workbench/api/actions.ts';
  import type { Icon } from '../shell/index.ts';

  const LOOKS: Record<ActionStatus, [Icon, string]> = {
    succeeded: [CircleCheck, '--success'],
    unsuccessful: [CircleMinus, '--warning'],
    error: [CircleX, '--error'],
    finished: [CircleCheck, '--text-muted'],
    running: [Clock, '--accent'],
    delivered: [Send, '--accent'],
    unserved: [CircleSlash, '--warning'],
  };

  let { status }: { status: ActionStatus } = $props();
  const [Glyph, colour] = $derived(LOOKS[status]);
</script>

<Glyph size={14} color="var({colour})" />

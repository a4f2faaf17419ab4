<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Minus from '@lucide/svelte/icons/minus';
  import Network from '@lucide/svelte/icons/network';
  import Plus from '@lucide/svelte/icons/plus';
  import Scan from '@lucide/svelte/icons/scan';
  import { IconButton, showMenu } from '../ui/index.ts';
  import { t } from './messages.ts';

  interface Props {
    zoom: number;
    onzoom(direction: -1 | 1): void;
    onfit(): void;
    onarrange: (() => void) | undefined;
    onexport(format: 'svg' | 'png'): unknown;
  }

  let { zoom, onzoom, onfit, onarrange, onexport }: Props = $props();

  function showFormats(button: Element): Promise<void> {
    const items = (['svg', 'png'] as const).map((format) => ({
      label: t('exportAs', { format: format.toUpperCase() }),
      run: () => onexport(format),
    }));
    return showMenu(button, items);
  }
</script>

<div>
  <IconButton icon={Minus} label={t('zoomOut')} keys="-" onclick={() => onzoom(-1)} />
  <span class="muted small">{Math.round(zoom * 100)}%</span>
  <IconButton icon={Plus} label={t('zoomIn')} keys="=" onclick={() => onzoom(1)} />
  <IconButton icon={Scan} label={t('fit')} keys="0" onclick={onfit} />
  {#if onarrange}<IconButton icon={Network} label={t('arrange')} onclick={onarrange} />{/if}
  <IconButton icon={Download} label={t('export')} onclick={(event) => showFormats(event.currentTarget)} />
</div>

<style>
  div {
    position: absolute;
    right: 8px;
    bottom: 8px;
    display: flex;
    align-items: center;
    padding: 2px;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
  }

  span {
    width: 36px;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
</style>

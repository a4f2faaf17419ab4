<script lang="ts">
  import { ProgressBar, StatusItem } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { status } from './status.svelte.ts';

  const building = $derived(status.value?.building);
</script>

{#if building}
  <StatusItem>
    <span><ProgressBar label={t('building', building)} {...building} /></span>
    {t('building', building)}
  </StatusItem>
{/if}

<style>
  span {
    width: 80px;
  }
</style>

<script lang="ts">
  import Database from '@lucide/svelte/icons/database';
  import { StatusItem } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { status } from './status.svelte.ts';
</script>

{#if status.value}
  <StatusItem title={t('elementsHint')}>
    <Database size={12} />{t('elements', { n: status.value.elements })}
  </StatusItem>
{/if}

<!-- The way on, when an action may have found no agent because a module is not running. -->
<script lang="ts">
  import { moduleList } from '../modules/module-list.ts';
  import { runCommand } from '../shell/index.ts';
  import { Button } from '../ui/index.ts';
  import { t } from './messages.ts';

  const states = $derived(moduleList.value?.map(({ state }) => state) ?? []);
</script>

{#if states.includes('untrusted')}
  <Button onclick={() => runCommand('workspace.trust')}>{t('trust')}</Button>
{:else if states.some((state) => state !== 'running')}
  <Button variant="quiet" onclick={() => runCommand('show.modules')}>{t('showModules')}</Button>
{/if}

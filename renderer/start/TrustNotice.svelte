<script lang="ts">
  import { remembered } from '../shell/index.ts';
  import { Button, Notice } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { askForTrust, hasUntrustedModules } from './trust.ts';

  const dismissed = remembered('trust.noticeDismissed', false);
</script>

{#if hasUntrustedModules() && !dismissed.value}
  <Notice tone="warning" text={t('untrustedNotice')}>
    <Button onclick={askForTrust}>{t('trust')}</Button>
    <Button variant="quiet" onclick={() => (dismissed.value = true)}>{t('notNow')}</Button>
  </Notice>
{/if}

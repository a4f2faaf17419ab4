<script lang="ts">
  import ShieldAlert from '@lucide/svelte/icons/shield-alert';
  import { StatusItem } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { askForTrust, hasUntrustedModules } from './trust.ts';
</script>

{#if hasUntrustedModules()}
  <StatusItem title={t('untrustedNotice')} onclick={askForTrust}>
    <ShieldAlert size={13} color="var(--warning)" />{t('untrusted')}
  </StatusItem>
{/if}

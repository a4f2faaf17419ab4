<script lang="ts">
  import { Button, Notice } from '../ui/index.ts';
  import { t } from './messages.ts';

  let { more, onmore }: { more: number; onmore(): void } = $props();
</script>

{#if more > 0}
  <Notice text={t('notShown', { n: more })}><Button onclick={onmore}>{t('showMore')}</Button></Notice>
{/if}

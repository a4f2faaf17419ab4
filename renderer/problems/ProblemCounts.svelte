<script lang="ts">
  import CircleX from '@lucide/svelte/icons/circle-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { formatNumber, runCommand } from '../shell/index.ts';
  import { StatusItem } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { problems } from './problem-list.svelte.ts';

  const { error, warning } = $derived(problems.counts);
  const summary = $derived(
    t('counts', { errors: t('error', { n: error }), warnings: t('warning', { n: warning }) }),
  );
</script>

<StatusItem title={summary} onclick={() => runCommand('show.problems')}>
  <span class="visually-hidden">{summary}</span>
  <CircleX size={13} color={error > 0 ? 'var(--error)' : undefined} />
  <span aria-hidden="true">{formatNumber(error)}</span>
  <TriangleAlert size={13} color={warning > 0 ? 'var(--warning)' : undefined} />
  <span aria-hidden="true">{formatNumber(warning)}</span>
</StatusItem>

<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { WHOLE, type Limits } from '../../main/workbench/api/knowledge.ts';
  import { ScsView } from '../editor/index.ts';
  import { errorText, request } from '../shell/index.ts';
  import { copyText, EmptyState, IconButton } from '../ui/index.ts';
  import { showKnowledge } from './browser.svelte.ts';
  import { follow } from './follow.svelte.ts';
  import { t } from './messages.ts';
  import MoreNotice from './MoreNotice.svelte';
  import { nextLimit, type ViewProps } from './view-props.ts';

  let { subject, visible, name }: ViewProps = $props();
  let limits: Limits = $state.raw({});
  const view = follow(
    () => (visible ? { subject, limits } : undefined),
    (params) => request('knowledge.scs', params),
  );
</script>

{#if view.error}
  <EmptyState text={errorText(view.error)} />
{:else if view.value?.text === ''}
  <EmptyState text={t('nothingToShow')} />
{:else if view.value}
  {@const { text, shown, more } = view.value}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroll" role="region" aria-label="SCs: {name}" tabindex="0">
    <span><IconButton icon={Copy} label={t('copyText')} onclick={() => copyText(text)} /></span>
    <ScsView {text} onname={(element) => showKnowledge({ element })} />
  </div>
  <MoreNotice {more} onmore={() => (limits = { [WHOLE]: nextLimit(shown) })} />
{/if}

<style>
  div {
    padding: 16px 20px;
  }

  span {
    position: sticky;
    top: 0;
    float: right;
  }
</style>

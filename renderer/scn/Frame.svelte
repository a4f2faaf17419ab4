<!-- The contents of a structure, as articles or as a picture. -->
<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import type { Snippet } from 'svelte';
  import type { Term } from '../../main/workbench/api/knowledge.ts';
  import KnowledgeView from '../knowledge/KnowledgeView.svelte';
  import { IconButton } from '../ui/index.ts';
  import { t } from './messages.ts';

  let { term, children }: { term: Term; children: Snippet } = $props();
  let isDrawn = $state(false);
  const name = $derived(term.name ?? t('structure'));
</script>

<div class="frame" class:drawn={isDrawn} role="group" aria-label={name}>
  <span>
    <IconButton
      icon={Waypoints}
      label={t('asPicture')}
      pressed={isDrawn}
      onclick={() => (isDrawn = !isDrawn)}
    />
  </span>
  {#if isDrawn}
    <KnowledgeView subject={{ structure: term.id }} notation="scg" {name} embedded />
  {:else}
    {@render children()}
  {/if}
</div>

<style>
  .frame {
    position: relative;
    min-height: 34px;
    margin: 2px 0 4px;
    padding: 6px 36px 6px 12px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius-large);
  }

  .drawn {
    height: 420px;
    padding: 0;
    overflow: hidden;
  }

  span {
    position: absolute;
    z-index: 1;
    top: 4px;
    right: 4px;
  }
</style>

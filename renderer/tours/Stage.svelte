<!-- What one step shows: the actions that it performed, above its exhibit. It lives as long as the step is shown. -->
<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import { onMount, untrack } from 'svelte';
  import { browser, BROWSER_TAB } from '../knowledge/browser.svelte.ts';
  import { KnowledgeView, type Subject } from '../knowledge/index.ts';
  import { local, tabs } from '../shell/index.ts';
  import { Button, EmptyState } from '../ui/index.ts';
  import FileExhibit from './FileExhibit.svelte';
  import { t } from './messages.ts';
  import Performed from './Performed.svelte';
  import type { Player } from './player.svelte.ts';
  import QueryTable from './QueryTable.svelte';

  let { player, onleave }: { player: Player; onleave(): void } = $props();
  const { exhibit, actions, title, line } = $derived(player.step);
  const runs = $derived(player.runs[player.index]);
  /** An element that the presenter has clicked. */
  let detour: Subject | undefined = $state.raw();

  const subject = $derived.by((): Subject | undefined => {
    if (exhibit?.kind === 'element') return { element: exhibit.name };
    if (exhibit?.kind === 'structure') return { structure: exhibit.name };
    if (exhibit?.kind === 'query') return { query: exhibit.text };
    const outcome = runs?.at(-1)?.outcome;
    const result = outcome?.kind === 'performed' ? outcome.trace.result : undefined;
    return result === undefined ? undefined : { structure: result };
  });

  // What was pointed at in one step must not stay marked in the next.
  onMount(() => void (browser().selected = undefined));

  // Views open what is clicked in a tab, underneath. Knowledge is brought on stage; for the rest, the stage makes way.
  let seenAt = tabs.active?.shownAt;
  $effect(() => {
    const { active } = tabs;
    if (!active || active.shownAt === seenAt) return;
    seenAt = active.shownAt;
    if (active.kind.id === BROWSER_TAB) detour = untrack(() => browser().subject);
    else untrack(onleave);
  });
</script>

{#if exhibit}
  <div class="stage fill">
    {#if actions.length > 0}
      <Performed lines={actions} {runs} place={{ file: player.tour.file, line }} />
    {/if}
    {#if !runs}
      <EmptyState text={t('working')} />
    {:else if detour}
      <div class="detour">
        <Button icon={Undo} onclick={() => (detour = undefined)}>{t('backToStep')}</Button>
      </div>
      <KnowledgeView subject={detour} notation={browser().notation.value} />
    {:else if exhibit.kind === 'file'}
      <FileExhibit {exhibit} />
    {:else if exhibit.form === 'table'}
      {#if exhibit.kind === 'query'}<QueryTable
          text={exhibit.text}
          before={player.rowsBefore[player.index]}
        />{/if}
    {:else if subject}
      <KnowledgeView {subject} notation={exhibit.form} name={local(title ?? player.tour.title)} />
    {:else}
      <EmptyState text={t('noResult')} />
    {/if}
  </div>
{/if}

<style>
  .stage {
    position: relative;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  /* A picture magnifies itself, and its tools keep their size. */
  .stage :global(div:has(> [role='listbox'])) {
    --text-small: 12px;
  }

  /* Text views are laid out in pixels, so they are magnified whole. */
  .stage :global(:is([data-notation='scn'], [data-notation='scs']) > *) {
    --text-small: 12px;
    font-size: var(--text-size);
    zoom: var(--magnification);
  }

  .detour {
    padding: 0.5em 1em 0;
  }
</style>

<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import Presentation from '@lucide/svelte/icons/presentation';
  import { errorText, local, openFile } from '../shell/index.ts';
  import { Button, EmptyState, IconButton, Notice, ToneIcon, ViewHeader } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { createTour, presenting, tours } from './presenting.svelte.ts';
</script>

<ViewHeader title={t('tours')}>
  <IconButton icon={Plus} label={t('create')} onclick={createTour} />
</ViewHeader>
{#if tours.error}
  <Notice tone="error" text={errorText(tours.error)} />
{:else if tours.value?.length === 0}
  <EmptyState icon={Presentation} text={t('none')}>
    <Button onclick={createTour}>{t('create')}</Button>
  </EmptyState>
{:else if tours.value}
  <div class="scroll">
    {#each tours.value as tour, position (tour.file)}
      {@const pausedAt = presenting.pausedAt(tour)}
      <section aria-label={local(tour.title)}>
        <div class="heading">
          <h3 class="grow">{local(tour.title)}</h3>
          <IconButton icon={Pencil} label={t('edit')} onclick={() => openFile(tour.file)} />
        </div>
        {#each tour.problems as problem, index (index)}
          <button class="row" onclick={() => openFile(tour.file, problem)}>
            <span class="mark"><ToneIcon tone="error" /></span>
            <span class="grow">
              {local(problem.message)}
              <span class="muted small">{tour.file}:{problem.line}</span>
            </span>
          </button>
        {:else}
          <div class="start">
            <Button
              variant={position === 0 ? 'primary' : 'default'}
              icon={Play}
              data-autofocus
              onclick={() => presenting.show(tour)}
            >
              {pausedAt === undefined ? t('present') : t('resume', { n: pausedAt + 1 })}
            </Button>
          </div>
          {#each tour.steps as step, index (index)}
            <button
              class="row"
              aria-current={index === pausedAt && 'step'}
              onclick={() => presenting.show(tour, index)}
            >
              <span class="mark muted small">{index + 1}</span>
              <span class="truncate">{local(step.title ?? step.text)}</span>
            </button>
          {/each}
        {/each}
      </section>
    {/each}
  </div>
{/if}

<style>
  section {
    padding-bottom: 16px;
  }

  .heading {
    display: flex;
    align-items: center;
    padding: 0 6px 0 var(--gutter);
    overflow-wrap: anywhere;
  }

  .start {
    display: grid;
    padding: 4px var(--gutter) 8px;
  }

  .row {
    display: flex;
    gap: 8px;
    width: 100%;
    padding: 2px var(--gutter);
    line-height: 20px;
    overflow-wrap: anywhere;
  }

  .row:hover {
    background: var(--hover);
  }

  [aria-current='step'] {
    background: var(--selected-idle);
  }

  .mark {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: flex-end;
    width: 16px;
    height: 20px;
    font-variant-numeric: tabular-nums;
  }
</style>

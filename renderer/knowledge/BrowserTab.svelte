<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import BookOpen from '@lucide/svelte/icons/book-open';
  import { request, runCommand, type TabProps } from '../shell/index.ts';
  import { Button, EmptyState, IconButton, Segmented } from '../ui/index.ts';
  import { browser, elementOf, NOTATIONS } from './browser.svelte.ts';
  import { follow } from './follow.svelte.ts';
  import KnowledgeView from './KnowledgeView.svelte';
  import { t } from './messages.ts';
  import ReadingControls from './ReadingControls.svelte';
  import SelectionBar from './SelectionBar.svelte';
  import { titleOf } from './terms.ts';

  const MOUSE_STEPS: Record<number, -1 | 1> = { 3: -1, 4: 1 };

  let { visible }: TabProps<unknown> = $props();
  const shared = browser();
  const subject = $derived(shared.subject);
  const element = $derived(elementOf(subject));
  const terms = follow(
    () => (visible && element !== undefined ? { elements: [element], language: shared.language } : undefined),
    (params) => request('knowledge.terms', params),
  );
  const title = $derived.by(() => {
    if (!subject) return '';
    if ('search' in subject) return t('searchFor', { text: subject.search });
    if ('query' in subject) return t('queryResult');
    return terms.value?.[0] ? titleOf(terms.value[0]) : '';
  });

  function onmouseup(event: MouseEvent): void {
    if (!(event.button in MOUSE_STEPS)) return;
    event.preventDefault();
    shared.go(MOUSE_STEPS[event.button]);
  }
</script>

<div class="fill" {onmouseup} role="presentation">
  <div class="toolbar">
    <IconButton
      icon={ArrowLeft}
      label={t('back')}
      keys="Alt+ArrowLeft"
      disabled={!shared.canGo(-1)}
      onclick={() => shared.go(-1)}
    />
    <IconButton
      icon={ArrowRight}
      label={t('forward')}
      keys="Alt+ArrowRight"
      disabled={!shared.canGo(1)}
      onclick={() => shared.go(1)}
    />
    <span class="title truncate grow" {title}>{title}</span>
    <Segmented label={t('notation')} options={NOTATIONS} bind:value={shared.notation.value} />
    <ReadingControls />
  </div>
  <div class="fill" tabindex="-1" data-autofocus>
    {#if subject}
      <KnowledgeView {subject} notation={shared.notation.value} name={title} />
    {:else}
      <EmptyState icon={BookOpen} text={t('nothingChosen')}>
        <Button onclick={() => runCommand('show.knowledge')}>{t('find')}</Button>
      </EmptyState>
    {/if}
  </div>
  <SelectionBar {visible} />
</div>

<style>
  .title {
    font-weight: 600;
  }
</style>

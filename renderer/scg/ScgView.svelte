<script lang="ts">
  import {
    DEFAULT_LIMITS,
    WHOLE,
    type Limits,
    type SceneElement,
  } from '../../main/workbench/api/knowledge.ts';
  import { browser, showKnowledge } from '../knowledge/browser.svelte.ts';
  import { loadContent } from '../knowledge/contents.ts';
  import { showElementMenu } from '../knowledge/element-menu.ts';
  import { follow } from '../knowledge/follow.svelte.ts';
  import { t as knowledgeText } from '../knowledge/messages.ts';
  import MoreNotice from '../knowledge/MoreNotice.svelte';
  import { nextLimit, type ViewProps } from '../knowledge/view-props.ts';
  import { errorText, request } from '../shell/index.ts';
  import { EmptyState, type MenuItem } from '../ui/index.ts';
  import { t } from './messages.ts';
  import SceneCanvas from './SceneCanvas.svelte';

  /** The most connectors that one command adds at an element. */
  const LARGEST_STEP = 1000;

  let { subject, visible, name, embedded }: ViewProps = $props();
  let limits: Limits = $state.raw({});
  const shared = browser();
  const view = follow(
    () => (visible ? { subject, limits, ...shared.reading } : undefined),
    async (params) => ({
      scene: await request('knowledge.scene', params),
      wording: `${params.language} ${params.expert}`,
      asked: JSON.stringify(params.limits),
    }),
  );
  // A selection that is still a name is that of the subject.
  const selected = $derived(typeof shared.selected === 'string' ? view.value?.scene.focus : shared.selected);

  const isOpen = ({ opened, contour }: SceneElement): boolean => opened !== undefined || contour === true;

  function setLimit(key: number | string, limit: number): void {
    limits = { ...limits, [key]: limit };
  }

  function expand({ id, opened }: SceneElement): void {
    setLimit(id, opened === undefined ? DEFAULT_LIMITS.neighbours : nextLimit(opened));
  }

  function toggle(element: SceneElement): void {
    if (isOpen(element)) setLimit(element.id, 0);
    else expand(element);
  }

  function itemsOf(element: SceneElement): MenuItem[] {
    const { id, opened = 0, more = 0 } = element;
    const items = [{ label: t(isOpen(element) ? 'collapse' : 'expand'), run: () => toggle(element) }];
    const n = Math.min(more, LARGEST_STEP);
    // Connectors that were drawn for other elements count towards this one's limit too.
    const drawn = view.value!.scene.elements.filter(
      ({ source, target }) => source === id || target === id,
    ).length;
    if (n > 0)
      items.push({ label: t('expandAll', { n }), run: () => setLimit(id, Math.max(opened, drawn) + n) });
    return items;
  }
</script>

{#if view.error}
  <EmptyState text={errorText(view.error)} />
{:else if view.value?.scene.elements.length === 0}
  <EmptyState text={knowledgeText('nothingToShow')} />
{:else if view.value}
  {@const { scene, wording, asked } = view.value}
  <SceneCanvas
    {scene}
    {wording}
    {asked}
    {name}
    {embedded}
    {selected}
    imageOf={({ id, content }) => loadContent(id, content!)}
    onselect={(element) => (shared.selected = element?.id)}
    onopen={({ id }) => showKnowledge({ element: id }, { notation: 'scg' })}
    onmenu={(at, element) => showElementMenu(at, element.id, itemsOf(element))}
    onexpand={expand}
    ontoggle={toggle}
  />
  <MoreNotice more={scene.more} onmore={() => setLimit(WHOLE, nextLimit(scene.shown))} />
{/if}

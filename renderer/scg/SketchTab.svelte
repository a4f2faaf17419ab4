<!-- The picture of the file or the sentence that the caret is in, as it is typed. -->
<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { untrack } from 'svelte';
  import { SourceText } from '../../main/scs/source-text.ts';
  import type { SceneElement, Sketch } from '../../main/workbench/api/knowledge.ts';
  import { isScs } from '../editor/file-types.ts';
  import { caret, documentOf } from '../editor/index.ts';
  import { browser } from '../knowledge/browser.svelte.ts';
  import { showElementMenu } from '../knowledge/element-menu.ts';
  import { follow } from '../knowledge/follow.svelte.ts';
  import MoreNotice from '../knowledge/MoreNotice.svelte';
  import { nextLimit } from '../knowledge/view-props.ts';
  import { baseName, errorText, local, openFile, request, type TabProps } from '../shell/index.ts';
  import { EmptyState, Segmented, showMenu, ToneIcon } from '../ui/index.ts';
  import type { SketchData } from './contribution.ts';
  import { t } from './messages.ts';
  import SceneCanvas from './SceneCanvas.svelte';
  import { SteadyIds } from './steady-ids.ts';

  let { data, visible, update }: TabProps<SketchData> = $props();
  let limit: number | undefined = $state();
  let picked: number | undefined = $state();
  let good: { sketch: Sketch; file: string } | undefined;
  const ids = new SteadyIds();

  $effect(() => {
    const { file } = caret;
    if (file && isScs(file) && file !== untrack(() => data.source))
      untrack(() => update({ ...data, source: file }));
  });

  const text = $derived(documentOf(data.source).text);
  const source = $derived(new SourceText(data.source, text));
  const offset = $derived.by(() => {
    if (data.extent === 'file') return undefined;
    const place = caret.file === data.source ? caret.sentence : undefined;
    return place ? source.offsetAt(place.line, place.column) : 0;
  });
  const answer = follow(
    () => (visible ? { file: data.source, text, offset, limit } : undefined),
    async ({ file, ...params }) => ({ file, sketch: await request('knowledge.sketch', params) }),
  );
  const error = $derived(answer.value?.sketch.error);
  // A half-typed sentence keeps the last picture that had no errors.
  const shown = $derived.by(() => {
    if (!error || good?.file !== answer.value?.file) good = answer.value;
    return good;
  });
  const steady = $derived(shown && ids.renumber(shown.sketch.scene));
  const addrOf = (id: number): number | undefined => shown!.sketch.addrs[steady!.original.get(id)!];
  const selected = $derived.by(() => {
    const addr = browser().selected;
    return addr === undefined ? picked : steady?.scene.elements.find(({ id }) => addrOf(id) === addr)?.id;
  });

  function select(element: SceneElement | undefined): void {
    picked = element?.id;
    browser().selected = element && addrOf(element.id);
  }

  function showInText({ id }: SceneElement): void {
    openFile(shown!.file, shown!.sketch.places[steady!.original.get(id)!]);
  }

  function onmenu(at: MouseEvent | Element, element: SceneElement): Promise<void> {
    const own = [{ label: t('showInText'), run: () => showInText(element) }];
    const addr = addrOf(element.id);
    return addr === undefined ? showMenu(at, own) : showElementMenu(at, addr, own);
  }
</script>

<div class="toolbar">
  <Segmented
    label={t('extent')}
    options={[
      { value: 'file', label: t('file') },
      { value: 'sentence', label: t('sentence') },
    ]}
    value={data.extent}
    onchange={(extent) => update({ ...data, extent })}
  />
  {#if error}
    {@const message = t('errorAt', { line: error.line, message: local(error.message) })}
    <ToneIcon tone="warning" />
    <span class="small truncate" role="status" title={message}>{message}</span>
  {/if}
</div>
{#if answer.error ?? documentOf(data.source).error}
  <EmptyState text={errorText(answer.error ?? documentOf(data.source).error)} />
{:else if steady?.scene.elements.length === 0}
  <EmptyState icon={Waypoints} text={t('noFacts')} />
{:else if steady && shown}
  {#key `${shown.file} ${shown.sketch.sentence}`}
    <SceneCanvas
      scene={steady.scene}
      name={baseName(shown.file)}
      reframes
      {selected}
      imageOf={async () => ''}
      onselect={select}
      onopen={showInText}
      {onmenu}
    />
  {/key}
  <MoreNotice more={steady.scene.more} onmore={() => (limit = nextLimit(steady.scene.shown))} />
{/if}

<!-- A live view of a subject in one notation. It fills a flex column, which must have a height. -->
<script lang="ts">
  import type { Subject } from '../../main/workbench/api/knowledge.ts';
  import { Segmented } from '../ui/index.ts';
  import { NOTATIONS, type Notation } from './browser.svelte.ts';
  import { t } from './messages.ts';

  interface Props {
    subject: Subject;
    notation?: Notation;
    /** Puts a switch of notations above it. */
    switchable?: boolean;
    /** Names the picture and its exported files. */
    name?: string;
    /** In a page that scrolls, the wheel zooms a picture only after a click on it. */
    embedded?: boolean;
  }

  const VIEWS = {
    scn: () => import('../scn/ScnView.svelte'),
    scg: () => import('../scg/ScgView.svelte'),
    scs: () => import('./ScsPane.svelte'),
  };

  let { subject, notation = $bindable('scn'), switchable = false, name, embedded = false }: Props = $props();
  let width = $state(0);
  const key = $derived(JSON.stringify(subject));
  const chosen = $derived(notation);
</script>

<div class="fill" bind:clientWidth={width} data-notation={notation}>
  {#if switchable}
    <div class="toolbar"><Segmented label={t('notation')} options={NOTATIONS} bind:value={notation} /></div>
  {/if}
  {#await VIEWS[chosen]() then { default: View }}
    {#key key}<View {subject} visible={width > 0} name={name ?? t('knowledge')} {embedded} />{/key}
  {/await}
</div>

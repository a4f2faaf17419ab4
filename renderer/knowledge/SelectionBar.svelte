<!-- The selected element and where it comes from. Its height never changes, so selecting moves nothing. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Place } from '../../main/scs/diagnostic.ts';
  import type { ElementRef, Language, Origins, Term } from '../../main/workbench/api/knowledge.ts';
  import { baseName, request } from '../shell/index.ts';
  import { IconButton, showMenu } from '../ui/index.ts';
  import { browser, showKnowledge } from './browser.svelte.ts';
  import { describeOrigin, openPlace } from './element-menu.ts';
  import { follow } from './follow.svelte.ts';
  import Glyph from './Glyph.svelte';
  import { t } from './messages.ts';
  import { describeType, titleOf } from './terms.ts';

  const MOST_PLACES = 20;

  let { visible }: { visible: boolean } = $props();
  const details = follow(() => {
    const { selected, language } = browser();
    return visible && selected !== undefined ? { element: selected, language } : undefined;
  }, describe);

  async function describe(params: {
    element: ElementRef;
    language: Language;
  }): Promise<{ term: Term; origins: Origins }> {
    const { element, language } = params;
    const [[term], origins] = await Promise.all([
      request('knowledge.terms', { elements: [element], language }),
      request('knowledge.origins', { element }),
    ]);
    return { term: term!, origins };
  }

  const spell = ({ file, line }: Place): string => `${baseName(file)}:${line}`;

  function showPlaces(button: Element, { places, moreFiles }: Origins): Promise<void> {
    const listed = places.slice(0, MOST_PLACES);
    const unlisted = moreFiles + new Set(places.slice(MOST_PLACES).map(({ file }) => file)).size;
    return showMenu(
      button,
      listed.map((place) => ({ label: spell(place), run: () => openPlace(place) })),
      unlisted > 0 ? [{ label: t('moreFiles', { n: unlisted }), disabled: true, run() {} }] : [],
    );
  }
</script>

<div class="small" role="group" aria-label={t('selection')}>
  {#if details.value && browser().selected !== undefined}
    {@const { term, origins } = details.value}
    {@const [place] = origins.places}
    <Glyph type={term.type} />
    <button class="name truncate" title={t('show')} onclick={() => showKnowledge({ element: term.id })}>
      {titleOf(term)}
    </button>
    <span class="muted truncate grow">
      {#if term.identifier && term.identifier !== term.name}<span class="mono">{term.identifier}</span> ·{/if}
      {describeType(term.type)} · #{term.id}
    </span>
    {#if place}
      <button class="link truncate" title="{t('source')}: {place.file}" onclick={() => openPlace(place)}>
        {spell(place)}
      </button>
      {#if origins.places.length > 1}
        <IconButton
          icon={ChevronDown}
          label={t('otherPlaces')}
          onclick={(event) => showPlaces(event.currentTarget, origins)}
        />
      {/if}
    {:else}
      <span class="muted truncate">{describeOrigin(origins)}</span>
    {/if}
  {:else}
    <span class="muted">{t('noSelection')}</span>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    height: 28px;
    padding: 0 var(--gutter);
    border-top: 1px solid var(--border);
  }

  .name {
    max-width: 40%;
    font-weight: 600;
  }
</style>

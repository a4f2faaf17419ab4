<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { request, runCommand, type Icon } from '../shell/index.ts';
  import Demos from './Demos.svelte';
  import { t } from './messages.ts';
  import RecentList from './RecentList.svelte';
</script>

{#snippet way(Glyph: Icon, name: 'new' | 'open')}
  <button class="way" onclick={() => runCommand(`workspace.${name}`)}>
    <span class="glyph"><Glyph size={17} /></span>
    <span>
      <strong>{t(name)}</strong>
      <span class="muted small">{t(`${name}Hint`)}</span>
    </span>
  </button>
{/snippet}

<main class="scroll">
  <div class="page">
    <div class="title wide">
      <img src="./icon.svg" alt="" width="48" height="48" />
      <div>
        <h1>OSTIS Workstation</h1>
        <p class="muted">{t('tagline')}</p>
      </div>
    </div>
    <section>
      <h2 class="caption">{t('start')}</h2>
      {@render way(Plus, 'new')}
      {@render way(FolderOpen, 'open')}
    </section>
    <section>
      <h2 class="caption">{t('recent')}</h2>
      <RecentList />
    </section>
    <section class="wide">
      <h2 class="caption">{t('demos')}</h2>
      {#await request('app.demos') then demos}<Demos {demos} />{/await}
    </section>
  </div>
</main>

<style>
  main {
    padding: 11vh 32px 32px;
    background: var(--surface);
  }

  .page {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    gap: 36px 40px;
    max-width: 800px;
    margin: 0 auto;
  }

  .wide {
    grid-column: 1 / -1;
  }

  .title {
    display: flex;
    align-items: center;
    gap: 16px;
    margin-bottom: 8px;
  }

  h1 {
    font-size: 22px;
    letter-spacing: -0.01em;
  }

  section {
    display: flex;
    flex-direction: column;
    gap: 8px;
  }

  .way {
    display: flex;
    align-items: center;
    gap: 12px;
    margin: 0 -8px -4px;
    padding: 8px;
    border-radius: var(--radius-large);
  }

  .way:hover {
    background: var(--hover);
  }

  .glyph {
    display: grid;
    flex: none;
    place-items: center;
    width: 34px;
    height: 34px;
    border-radius: 8px;
    background: var(--accent-soft);
    color: var(--accent);
  }

  strong {
    display: block;
    font-weight: 600;
  }
</style>

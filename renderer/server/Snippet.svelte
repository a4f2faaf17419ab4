<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { remembered } from '../shell/index.ts';
  import { copyText, IconButton, Segmented } from '../ui/index.ts';
  import { t } from './messages.ts';
  import Section from './Section.svelte';
  import { SNIPPETS, type SnippetLanguage } from './snippets.ts';

  const LANGUAGES: { value: SnippetLanguage; label: string }[] = [
    { value: 'python', label: 'Python' },
    { value: 'typescript', label: 'TypeScript' },
  ];

  let { url }: { url: string } = $props();

  const language = remembered<SnippetLanguage>('server.snippetLanguage', 'python');
  const code = $derived(SNIPPETS[language.value](url));
</script>

<Section id="snippet" title={t('connect')}>
  <div>
    <Segmented label={t('language')} options={LANGUAGES} bind:value={language.value} />
    <IconButton icon={Copy} label={t('copyCode')} onclick={() => copyText(code)} />
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <pre tabindex="0" role="group" aria-label={t('connect')}>{code}</pre>
</Section>

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: 0 2px 6px 0;
  }

  pre {
    padding: 8px;
    overflow-x: auto;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-size: var(--text-tiny);
  }
</style>

<script lang="ts">
  import { browser } from '../knowledge/browser.svelte.ts';
  import { follow } from '../knowledge/follow.svelte.ts';
  import { loadPage, renderPage } from './page.ts';

  let { html }: { html: string } = $props();
  const page = follow(
    () => ({ html, language: browser().language }),
    (params) => loadPage(params.html, params.language),
  );
</script>

<div {@attach (element) => page.value && element.replaceChildren(renderPage(page.value))}></div>

<style>
  div {
    overflow-x: auto;
    white-space: normal;
  }

  div :global {
    :is(p, ul, ol, table, pre, blockquote, h1, h2, h3, h4, h5, h6) {
      margin: 6px 0;
    }

    :is(td, th) {
      padding: 2px 8px;
      border: 1px solid var(--border);
    }

    table {
      border-collapse: collapse;
    }

    img {
      max-width: 100%;
    }

    .link {
      text-decoration: underline color-mix(in srgb, currentColor 40%, transparent);
      text-underline-offset: 3px;
    }

    .missing {
      text-decoration: underline wavy var(--error) 1px;
      text-underline-offset: 3px;
    }
  }
</style>

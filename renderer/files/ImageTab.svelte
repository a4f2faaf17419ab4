<script lang="ts">
  import { errorText, on, request, type TabProps } from '../shell/index.ts';
  import { EmptyState } from '../ui/index.ts';
  import { t } from './messages.ts';

  let { data }: TabProps<{ file: string }> = $props();
  let width = $state(0);
  let height = $state(0);
  let reading = $derived(request('files.readBytes', { file: data.file }));

  $effect(() =>
    on('files.changed', (changes) => {
      if (changes.some(({ file }) => file === data.file)) reading = request('files.readBytes', data);
    }),
  );
</script>

{#await reading then { base64 }}
  <div class="grow">
    <!-- A browser tells the kind of a picture by its bytes, whatever image type is named. -->
    <img
      src="data:image/png;base64,{base64}"
      alt={data.file}
      bind:naturalWidth={width}
      bind:naturalHeight={height}
    />
  </div>
  <p class="muted small">{t('imageSize', { width, height })}</p>
{:catch error}
  <EmptyState text={errorText(error)} />
{/await}

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: center;
    padding: 24px 24px 0;
  }

  img {
    max-width: 100%;
    max-height: 100%;
    background: repeating-conic-gradient(#eee 0 25%, #fff 0 50%) 0 0 / 16px 16px;
    box-shadow: 0 0 0 1px var(--border);
  }

  p {
    padding: 12px;
    text-align: center;
  }
</style>

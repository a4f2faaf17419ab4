<script lang="ts">
  import Glasses from '@lucide/svelte/icons/glasses';
  import type { Language } from '../../main/workbench/api/knowledge.ts';
  import { IconButton, Segmented } from '../ui/index.ts';
  import { browser } from './browser.svelte.ts';
  import { t } from './messages.ts';

  const LANGUAGES: { value: Language; label: string }[] = [
    { value: 'en', label: 'EN' },
    { value: 'ru', label: 'RU' },
  ];
  const shared = browser();
</script>

<Segmented label={t('namesLanguage')} options={LANGUAGES} bind:value={shared.language} />
<IconButton
  icon={Glasses}
  label={t('expert')}
  pressed={shared.expert.value}
  onclick={() => (shared.expert.value = !shared.expert.value)}
/>

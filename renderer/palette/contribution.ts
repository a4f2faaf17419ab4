import type { Contribution } from '../shell/index.ts';
import { showDialog } from '../ui/index.ts';
import { COMMAND_PREFIX } from './choices.ts';
import { t } from './messages.ts';
import Palette from './Palette.svelte';

/** The choice runs after the palette has gone and handed back the focus. */
async function showPalette(query: string): Promise<void> {
  const action = (await showDialog(Palette, { query })) as (() => unknown) | undefined;
  await action?.();
}

export default {
  commands: [
    { id: 'palette.files', title: () => t('files'), keys: ['Mod+P'], run: () => showPalette('') },
    {
      id: 'palette.commands',
      title: () => t('commands'),
      keys: ['F1', 'Mod+Shift+P'],
      hidden: true,
      withoutWorkspace: true,
      run: () => showPalette(COMMAND_PREFIX),
    },
  ],
} satisfies Contribution;

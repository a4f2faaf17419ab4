import Blocks from '@lucide/svelte/icons/blocks';
import { request, type Contribution } from '../shell/index.ts';
import { t } from './messages.ts';
import { isTroubled, moduleList } from './module-list.ts';
import { newModule } from './new-module.ts';

export default {
  views: [
    {
      id: 'modules',
      title: () => t('modules'),
      icon: Blocks,
      order: 40,
      badge: () => moduleList.value?.filter(isTroubled).length ?? 0,
      load: () => import('./Modules.svelte'),
    },
  ],
  commands: [
    { id: 'modules.new', title: () => t('newModuleCommand'), run: newModule },
    { id: 'modules.reloadAll', title: () => t('reloadAll'), run: () => request('modules.reload', {}) },
  ],
} satisfies Contribution;

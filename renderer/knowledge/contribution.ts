import BookOpen from '@lucide/svelte/icons/book-open';
import type { Subject } from '../../main/workbench/api/knowledge.ts';
import { openTab, tabs, type Command, type Contribution } from '../shell/index.ts';
import { browser, BROWSER_TAB, NOTATIONS, showKnowledge, type ShowOptions } from './browser.svelte.ts';
import { goToSource } from './element-menu.ts';
import { t } from './messages.ts';

const isBrowsing = (): boolean => tabs.active?.kind.id === BROWSER_TAB;

function historyCommand(id: 'back' | 'forward', step: -1 | 1, keys: string): Command {
  return {
    id: `knowledge.${id}`,
    title: () => t(id),
    keys: [keys],
    enabled: isBrowsing,
    run: () => browser().go(step),
  };
}

const notationCommands = NOTATIONS.map(({ value, label }, index): Command => ({
  id: `knowledge.${value}`,
  title: () => t('showAs', { notation: label }),
  keys: [`Alt+${index + 1}`],
  enabled: isBrowsing,
  run: () => (browser().notation.value = value),
}));

export default {
  views: [
    {
      id: 'knowledge',
      title: () => t('knowledge'),
      icon: BookOpen,
      order: 20,
      keys: ['Mod+Shift+K'],
      load: () => import('./KnowledgeSideBar.svelte'),
    },
  ],
  tabKinds: [
    {
      id: BROWSER_TAB,
      title: () => t('browser'),
      icon: () => BookOpen,
      load: () => import('./BrowserTab.svelte'),
    },
  ],
  commands: [
    {
      id: 'knowledge.show',
      title: () => t('show'),
      hidden: true,
      run(argument) {
        const { notation, beside, focus, ...subject } = argument as Subject & ShowOptions;
        showKnowledge(subject, { notation, beside, focus });
      },
    },
    { id: 'knowledge.open', title: () => t('browser'), run: () => openTab(BROWSER_TAB) },
    historyCommand('back', -1, 'Alt+ArrowLeft'),
    historyCommand('forward', 1, 'Alt+ArrowRight'),
    ...notationCommands,
    {
      id: 'knowledge.expert',
      title: () => t('expert'),
      run: () => (browser().expert.value = !browser().expert.value),
    },
    {
      id: 'knowledge.source',
      title: () => t('goToSource'),
      enabled: () => browser().selected !== undefined,
      run: () => goToSource(browser().selected!),
    },
  ],
  start: browser,
} satisfies Contribution;

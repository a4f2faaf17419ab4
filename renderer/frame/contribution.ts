import { app, layout, request, tabs, type Command, type Contribution } from '../shell/index.ts';
import { otherSide } from '../shell/tabs.svelte.ts';
import { focusInside } from '../ui/focus.ts';
import { t } from './messages.ts';

export const THEME_COMMANDS: Command[] = (['system', 'light', 'dark'] as const).map((theme) => ({
  id: `theme.${theme}`,
  title: () => t(`theme.${theme}`),
  withoutWorkspace: true,
  run: () => request('app.setPreferences', { theme }),
}));

export const LANGUAGE_COMMANDS: Command[] = (['system', 'en', 'ru'] as const).map((language) => ({
  id: `language.${language}`,
  title: () => t(`language.${language}`),
  withoutWorkspace: true,
  run: () => request('app.setPreferences', { language }),
}));

export function isChosen({ id }: Command): boolean {
  return id === `theme.${app.preferences.theme}` || id === `language.${app.preferences.language}`;
}

/** A browser keeps these keys for itself, so each command has a second one. */
function desktopFirst(desktopKeys: string, anywhereKeys: string): string[] {
  return window.ostisDesktop ? [desktopKeys, anywhereKeys] : [anywhereKeys];
}

function focusPart(step: number): void {
  const parts = [...document.querySelectorAll<HTMLElement>('[data-part]')].filter((part) =>
    part.checkVisibility(),
  );
  const current = parts.findIndex((part) => part.contains(document.activeElement));
  focusInside(parts[(current + step + parts.length) % parts.length]);
}

const hasTab = (): boolean => tabs.all.length > 0;
const hasTabs = (): boolean => tabs.all.length > 1;

export default {
  commands: [
    {
      id: 'layout.toggleSideBar',
      title: () => t('toggleSideBar'),
      keys: ['Mod+B'],
      run: () => (layout.sideBar.open = !layout.sideBar.open),
    },
    {
      id: 'layout.togglePanel',
      title: () => t('togglePanel'),
      keys: ['Mod+J'],
      run: () => (layout.panel.open = !layout.panel.open),
    },
    { id: 'layout.nextPart', title: () => t('nextPart'), keys: ['F6'], run: () => focusPart(1) },
    {
      id: 'layout.previousPart',
      title: () => t('previousPart'),
      keys: ['Shift+F6'],
      run: () => focusPart(-1),
    },
    {
      id: 'tabs.close',
      title: () => t('closeTab'),
      keys: desktopFirst('Mod+W', 'Alt+W'),
      enabled: hasTab,
      run: () => tabs.active && tabs.leave(tabs.active),
    },
    {
      id: 'tabs.closeOthers',
      title: () => t('closeOtherTabs'),
      enabled: hasTabs,
      run: () => tabs.close(...tabs.all.filter((tab) => tab !== tabs.active)),
    },
    {
      id: 'tabs.closeAll',
      title: () => t('closeAllTabs'),
      enabled: hasTab,
      run: () => tabs.close(...tabs.all),
    },
    {
      id: 'tabs.reopen',
      title: () => t('reopenTab'),
      keys: desktopFirst('Mod+Shift+T', 'Alt+Shift+T'),
      run: () => tabs.reopenClosed(),
    },
    {
      id: 'tabs.next',
      title: () => t('nextTab'),
      keys: desktopFirst('Ctrl+Tab', 'Alt+PageDown'),
      enabled: hasTabs,
      run: () => tabs.cycle(1),
    },
    {
      id: 'tabs.previous',
      title: () => t('previousTab'),
      keys: desktopFirst('Ctrl+Shift+Tab', 'Alt+PageUp'),
      enabled: hasTabs,
      run: () => tabs.cycle(-1),
    },
    {
      id: 'tabs.moveAside',
      title: () => t('moveTab'),
      keys: ['Mod+Backslash'],
      enabled: hasTabs,
      run: () => tabs.active && tabs.move(tabs.active, otherSide(tabs.active.side)),
    },
    ...THEME_COMMANDS,
    ...LANGUAGE_COMMANDS,
  ],
} satisfies Contribution;

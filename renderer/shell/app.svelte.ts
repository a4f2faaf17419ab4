import { MediaQuery } from 'svelte/reactivity';
import type { EngineState, OpenWorkspace, Preferences } from '../../main/workbench/api/app.ts';
import type { DesktopBridge } from '../../main/workbench/api/desktop.ts';

declare global {
  interface Window {
    ostisDesktop?: DesktopBridge;
  }
}

const prefersDark = new MediaQuery('(prefers-color-scheme: dark)');

function systemLanguage(): 'en' | 'ru' {
  const known = navigator.languages
    .map((tag) => tag.slice(0, 2))
    .find((code) => code === 'en' || code === 'ru');
  return known ?? 'en';
}

/** The state of the whole window. Every field is reactive. */
class App {
  workspace: OpenWorkspace | null = $state.raw(null);
  engine: EngineState = $state.raw({ phase: 'none' });
  preferences: Preferences = $state.raw({ theme: 'system', language: 'system' });
  connected = $state(false);

  readonly ready: boolean = $derived(this.connected && this.engine.phase === 'ready');

  readonly theme: 'light' | 'dark' = $derived.by(() => {
    if (this.preferences.theme !== 'system') return this.preferences.theme;
    return prefersDark.current ? 'dark' : 'light';
  });

  readonly language: 'en' | 'ru' = $derived(
    this.preferences.language === 'system' ? systemLanguage() : this.preferences.language,
  );
}

export const app = new App();

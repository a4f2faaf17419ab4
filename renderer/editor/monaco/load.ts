import { app } from '../../shell/index.ts';

let loading: Promise<unknown> | undefined;

async function load(): Promise<unknown> {
  // Monaco reads its own texts as it loads, so they keep the language that the window had then.
  if (app.language === 'ru') await import('monaco-editor/nls/lang/ru.js');
  // It also measures its font once.
  const font = document.fonts.load('13px "JetBrains Mono Variable"', 'aя');
  // Its core comes first and alone, so that the window answers between the two halves.
  await import('monaco-editor/editor.js');
  return Promise.all([import('./setup.ts'), font]);
}

/** Await this before importing anything that imports Monaco. */
export function loadMonaco(): Promise<unknown> {
  return (loading ??= load());
}

import { fileIndex } from '../shell/file-index.ts';
import { app, request } from '../shell/index.ts';
import { ask } from '../ui/index.ts';
import { t } from './messages.ts';

const MODULE_ENTRY = /^modules\/[^/]+\/(index\.[jt]s|main\.py)$/;

/** Trust is only worth a word where there is something to run. */
export function hasUntrustedModules(): boolean {
  if (app.workspace?.trusted !== false) return false;
  return fileIndex.value?.files.some((file) => MODULE_ENTRY.test(file)) ?? false;
}

export async function askForTrust(): Promise<void> {
  const answer = await ask({
    title: t('trustTitle', { name: app.workspace?.name ?? '' }),
    text: t('trustText'),
    choices: [{ id: 'trust', label: t('trustAction') }],
  });
  if (answer) await request('app.trust', { trusted: true });
}

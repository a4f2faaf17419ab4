import type { FileMatches } from '../../main/workbench/api/files.ts';
import { baseName, request } from '../shell/index.ts';
import { registry } from '../shell/registry.ts';
import { ask, toast } from '../ui/index.ts';
import { t } from './messages.ts';
import { countMatches, search } from './search-state.svelte.ts';

const MOST_NAMES = 5;

function reportSkipped(files: string[]): void {
  if (files.length === 0) return;
  const names = [...files.slice(0, MOST_NAMES).map(baseName), ...(files.length > MOST_NAMES ? ['…'] : [])];
  toast(t('skipped', { files: names.join(', ') }), { tone: 'warning' });
}

export async function undoReplace(): Promise<void> {
  reportSkipped((await request('files.undoReplace')).skipped);
}

function confirm(files: FileMatches[], text: string): Promise<string | undefined> {
  return ask({
    title: t('confirm', { n: countMatches(files), files: files.length }),
    text: text === '' ? t('confirmRemoval') : t('confirmText', { text }),
    choices: [{ id: 'replace', label: t('replace') }],
  });
}

/** Replaces the matches that are shown in these files. A file with unsaved text is left alone. */
export async function replaceIn(found: FileMatches[]): Promise<void> {
  const { result, replacement } = search;
  const unsaved = registry.documents?.unsavedFiles() ?? [];
  const writable = found.filter(({ readOnly }) => !readOnly);
  const targets = writable.filter(({ file }) => !unsaved.includes(file));
  const skipped = writable.map(({ file }) => file).filter((file) => unsaved.includes(file));
  if (!result || targets.length === 0) return reportSkipped(skipped);
  if (targets.length > 1 && !(await confirm(targets, replacement))) return;
  const files = targets.map(({ file, version }) => ({ file, version }));
  const done = await request('files.replace', { query: result.query, replacement, files });
  const action = { label: t('undo'), run: undoReplace };
  if (done.replaced > 0) {
    toast(t('replaced', { n: done.replaced, files: done.changed.length }), { tone: 'success', action });
  }
  reportSkipped([...skipped, ...done.skipped]);
}

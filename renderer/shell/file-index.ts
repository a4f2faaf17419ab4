import type { FileChange, FileListing } from '../../main/workbench/api/files.ts';
import { on, request } from './client.ts';
import { live, type Live } from './live.svelte.ts';

let known = new Set<string>();

/** Every file and folder that the window can reach. */
export const fileIndex: Live<FileListing> = live(async () => {
  const listing = await request('files.list');
  known = new Set(listing.files);
  return listing;
});

/** A save that replaces its file looks like a new file to the watcher, and must not fetch the list again. */
function altersList({ file, kind }: FileChange): boolean {
  return kind === 'deleted' || !known.has(file) || file.endsWith('.path');
}

on('files.changed', (changes) => {
  if (changes.some(altersList)) void fileIndex.refresh();
});

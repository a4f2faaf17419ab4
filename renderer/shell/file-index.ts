import { on, request } from './client.ts';
import { live, type Live } from './live.svelte.ts';

export interface FileIndex {
  files: string[];
  folders: string[];
}

/** Every file and folder that the window can reach. A mere save does not fetch it again. */
export const fileIndex: Live<FileIndex> = live(() => request('files.list'));

on('files.changed', (changes) => {
  if (changes.some(({ kind }) => kind !== 'changed')) void fileIndex.refresh();
});

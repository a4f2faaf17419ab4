import { Store } from '../../native/store.ts';
import { SnapshotFiles } from './snapshot-files.ts';
import type { Recovery } from './types.ts';

/** Moves a damaged store out of the way, so that the next opening succeeds. Returns where it is kept. */
export function recover(dataFolder: string, recovery: Recovery): string {
  return recovery.from === 'snapshot'
    ? new SnapshotFiles(dataFolder).replaceDamagedStore(recovery.name)
    : Store.setAside(dataFolder);
}

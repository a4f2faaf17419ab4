import { Store } from '../../native/store.ts';
import { codeOf } from './errors.ts';
import { prepareDataFolder, type Location } from './location.ts';
import { SnapshotFiles } from './snapshot-files.ts';
import type { Recovery } from './types.ts';

export interface OpenStore {
  store: Store;
  /** Where a damaged store was put. */
  setAside?: string;
}

/** Without a recovery, a damaged store is left untouched and its error is thrown. A whole one is never replaced. */
export function openStore(location: Location, fsync: boolean, recovery: Recovery | undefined): OpenStore {
  const { dataFolder } = location;
  prepareDataFolder(location);
  try {
    return { store: Store.open(dataFolder, { fsync }) };
  } catch (error) {
    if (codeOf(error) !== 'store-damaged' || !recovery) throw error;
    const setAside =
      recovery.from === 'snapshot'
        ? new SnapshotFiles(dataFolder).replaceDamagedStore(recovery.name)
        : Store.setAside(dataFolder);
    return { store: Store.open(dataFolder, { fsync }), setAside };
  }
}

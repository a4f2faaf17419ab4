import type { RestoreReport, SnapshotInfo } from '../../workspace/types.ts';

export type { RestoreReport, SnapshotInfo };

export type SnapshotsRequests = {
  /** The newest first. */
  'snapshots.list': { params: void; result: SnapshotInfo[] };
  /** Without `replace`, a name that is taken is refused with `snapshot-exists`. */
  'snapshots.save': { params: { name: string; replace?: boolean }; result: SnapshotInfo };
  'snapshots.delete': { params: { name: string }; result: void };
  'snapshots.restore': { params: { name: string }; result: RestoreReport };
  'snapshots.reset': { params: void; result: RestoreReport };
};

export type SnapshotsNotifications = {
  'snapshots.changed': SnapshotInfo[];
  /** After a restore or a reset, whoever asked for it. */
  'snapshots.restored': RestoreReport;
};

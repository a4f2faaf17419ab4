/** Each entry is `'snapshots.name': { params: …; result: … }`. */
export type SnapshotsRequests = Record<never, never>;

/** Each entry is `'snapshots.name': Payload`. */
export type SnapshotsNotifications = Record<never, never>;

/** Each entry is `'specifications.name': { params: …; result: … }`. */
export type SpecificationsRequests = Record<never, never>;

/** Each entry is `'specifications.name': Payload`. */
export type SpecificationsNotifications = Record<never, never>;

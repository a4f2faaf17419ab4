/** Each entry is `'tours.name': { params: …; result: … }`. */
export type ToursRequests = Record<never, never>;

/** Each entry is `'tours.name': Payload`. */
export type ToursNotifications = Record<never, never>;

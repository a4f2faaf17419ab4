/** Each entry is `'server.name': { params: …; result: … }`. */
export type ServerRequests = Record<never, never>;

/** Each entry is `'server.name': Payload`. */
export type ServerNotifications = Record<never, never>;

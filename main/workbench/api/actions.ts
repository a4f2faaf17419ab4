/** Each entry is `'actions.name': { params: …; result: … }`. */
export type ActionsRequests = Record<never, never>;

/** Each entry is `'actions.name': Payload`. */
export type ActionsNotifications = Record<never, never>;

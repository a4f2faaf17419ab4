/** Each entry is `'modules.name': { params: …; result: … }`. */
export type ModulesRequests = Record<never, never>;

/** Each entry is `'modules.name': Payload`. */
export type ModulesNotifications = Record<never, never>;

/** Each entry is `'control.name': { params: …; result: … }`. */
export type ControlRequests = Record<never, never>;

/** Each entry is `'control.name': Payload`. */
export type ControlNotifications = Record<never, never>;

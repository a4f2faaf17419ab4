/** Each entry is `'language.name': { params: …; result: … }`. */
export type LanguageRequests = Record<never, never>;

/** Each entry is `'language.name': Payload`. */
export type LanguageNotifications = Record<never, never>;

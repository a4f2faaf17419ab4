/** Each entry is `'knowledge.name': { params: …; result: … }`. */
export type KnowledgeRequests = Record<never, never>;

/** Each entry is `'knowledge.name': Payload`. */
export type KnowledgeNotifications = Record<never, never>;

/** What one client may ask for, beside memory's `SEARCH_LIMITS`. Each refusal names the limit that it met. */
export interface ServerLimits {
  clients: number;
  messageBytes: number;
  replyBytes: number;
  /** For the content commands, the keynodes or the SCs texts of one request. */
  batchMs: number;
  /** The `;`, `:` and `(` of one SCs text. They measure its syntax tree, whereas a long link costs little. */
  scsSeparators: number;
  /** Of a template in SCs, or all the texts of one `parse_scs`. The reply is many times their size. */
  parseCharacters: number;
  templateParams: number;
  subscriptionsPerClient: number;
  /** A subscriber with more than this waiting to be sent is disconnected. */
  unreadEventBytes: number;
}

export const DEFAULT_LIMITS: ServerLimits = {
  clients: 1000,
  messageBytes: 32_000_000,
  replyBytes: 128_000_000,
  batchMs: 5000,
  scsSeparators: 500_000,
  parseCharacters: 250_000,
  templateParams: 10_000,
  subscriptionsPerClient: 100_000,
  unreadEventBytes: 32_000_000,
};

const UNITS: Record<keyof ServerLimits, string> = {
  clients: 'clients',
  messageBytes: 'bytes in a message',
  replyBytes: 'bytes in a reply',
  batchMs: 'ms for a batch',
  scsSeparators: 'separators in an SCs text',
  parseCharacters: 'characters to parse',
  templateParams: 'params of a template',
  subscriptionsPerClient: 'subscriptions for a client',
  unreadEventBytes: 'bytes of unread events',
};

export function overLimit(limits: ServerLimits, name: keyof ServerLimits): string {
  return `Over the limit of ${limits[name].toLocaleString('en')} ${UNITS[name]}`;
}

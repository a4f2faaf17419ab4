// Who may connect: the rules for Origin and token.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { ServerStartError } from './start-error.ts';

export interface AccessRules {
  token: string | undefined;
  /** As `originOf` spells them. */
  allowedOrigins: ReadonlySet<string>;
}

export interface Refusal {
  status: number;
  reason: string;
}

const LONGEST_SHOWN_ORIGIN = 200;

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** The scheme, host and port of a URL as a browser would send them, or nothing if it has no host. */
function originOf(text: string): string | undefined {
  const url = URL.parse(text);
  return url?.host ? `${url.protocol}//${url.host}` : undefined;
}

export function accessRules(token: string | undefined, allowedOrigins: readonly string[]): AccessRules {
  const spelled = allowedOrigins.map((text) => {
    const origin = originOf(text);
    if (origin !== undefined) return origin;
    throw new ServerStartError('bad-origin', {
      en: `"${text}" is not an origin. Give --allow-origin one such as https://example.org.`,
      ru: `«${text}» не является источником. Укажите в --allow-origin, например, https://example.org.`,
    });
  });
  return { token, allowedOrigins: new Set(spelled) };
}

export function refusalOf(request: IncomingMessage, rules: AccessRules): Refusal | undefined {
  if (rules.token !== undefined && !hasToken(request, rules.token)) {
    return { status: 401, reason: 'The token is missing or wrong. Put it in the URL: ?token=...' };
  }
  // Version 8 of the WebSocket protocol has its own name for the header.
  const origin = request.headers.origin ?? request.headers['sec-websocket-origin']?.toString();
  if (origin === undefined || isWelcome(originOf(origin), request, rules)) return undefined;
  const shown = origin.slice(0, LONGEST_SHOWN_ORIGIN);
  return { status: 403, reason: `Pages from ${shown} may not connect unless --allow-origin names them.` };
}

function isWelcome(origin: string | undefined, request: IncomingMessage, rules: AccessRules): boolean {
  if (origin === undefined) return false;
  if (rules.allowedOrigins.has(origin) || isLoopback(new URL(origin).hostname)) return true;
  // py-sc-client gives the server's own address as its Origin. So does a page whose name was
  // pointed at this machine, which is why only a client with the token may.
  return rules.token !== undefined && origin === originOf(`http://${request.headers.host}`);
}

function hasToken(request: IncomingMessage, token: string): boolean {
  const given = URL.parse(request.url ?? '', 'ws://localhost')?.searchParams.get('token') ?? '';
  return timingSafeEqual(digest(given), digest(token));
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

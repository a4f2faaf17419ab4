import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

const LOOPBACK_NAMES = ['127.0.0.1', 'localhost'];

/**
 * Lets in only the window. The token is the first segment of every route, and not a cookie, which a
 * browser would also send to every other port of this machine.
 */
export class Guard {
  readonly token: string = randomBytes(24).toString('hex');

  /** The route below the token; `null` for the entrance `/?token=…`; `undefined` if refused. */
  routeOf(request: IncomingMessage): string | null | undefined {
    if (!this.#comesFromOwnPage(request)) return undefined;
    const url = URL.parse(request.url ?? '', 'http://127.0.0.1');
    if (!url) return undefined;
    if (url.pathname === '/') return this.#isToken(url.searchParams.get('token') ?? '') ? null : undefined;
    const [, first, ...rest] = url.pathname.split('/');
    if (!this.#isToken(first)) return undefined;
    return rest.length > 0 ? rest.join('/') : null;
  }

  /** Another Host is a rebound DNS name; another Origin is somebody else's page. */
  #comesFromOwnPage({ headers: { host, origin }, socket }: IncomingMessage): boolean {
    const isOwnHost = LOOPBACK_NAMES.some((name) => host === `${name}:${socket.localPort}`);
    return isOwnHost && (origin === undefined || origin === `http://${host}`);
  }

  #isToken(text: string): boolean {
    const [given, expected] = [Buffer.from(text), Buffer.from(this.token)];
    return given.length === expected.length && timingSafeEqual(given, expected);
  }
}

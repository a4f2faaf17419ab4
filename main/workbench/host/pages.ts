import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

/** Plain names only, so that no route can leave the folder. */
const BUNDLED_FILE = /^(?:[\w-][\w.-]*\/)*[\w-][\w.-]*$/;

function securityHeaders(host: string | undefined): Record<string, string> {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "worker-src 'self' blob:",
    // Monaco writes its theme and its line positions as inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    `connect-src 'self' ws://${host}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    'Content-Security-Policy': policy.join('; '),
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'X-DNS-Prefetch-Control': 'off',
  };
}

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

/** Serves one file of the built window. */
export async function sendPage(
  folder: string,
  route: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const file = route || 'index.html';
  const body = BUNDLED_FILE.test(file) ? await readFile(join(folder, file)).catch(() => null) : null;
  if (!body)
    return sendText(response, 404, route ? 'Not found.' : 'The window is not built: run "npm run build".');
  response.writeHead(200, {
    ...securityHeaders(request.headers.host),
    'Content-Type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
    'Cache-Control': file.startsWith('assets/') ? 'private, max-age=31536000, immutable' : 'no-store',
  });
  response.end(body);
}

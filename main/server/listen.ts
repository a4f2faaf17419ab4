// Binds one port on every address that a host stands for.
import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { codeOf } from '../memory/errors.ts';
import { ServerStartError } from './start-error.ts';

export const DEFAULT_HOST = '127.0.0.1';

const NO_SUCH_ADDRESS = new Set(['EADDRNOTAVAIL', 'EAFNOSUPPORT', 'EPROTONOSUPPORT']);
const FREE_PORT_ATTEMPTS = 20;

/** The default host stands for both loopback addresses, since `localhost` may resolve to either. */
export async function listen<S extends Server>(create: () => S, host: string, port: number): Promise<S[]> {
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new ServerStartError('bad-port', {
      en: `${port} is not a port. Give --port a whole number from 0 to 65535.`,
      ru: `${port} не является портом. Укажите в --port целое число от 0 до 65535.`,
    });
  }
  for (let attempt = 1; ; attempt++) {
    try {
      const first = await bind(create(), host, port);
      return host === DEFAULT_HOST ? await addIpv6Loopback(first, create()) : [first];
    } catch (error) {
      // The free port that the system picked on one address may be taken on the other.
      const mayRetry = port === 0 && codeOf(error) === 'EADDRINUSE' && attempt < FREE_PORT_ATTEMPTS;
      if (!mayRetry) throw explain(error, host, port);
    }
  }
}

export function portOf(server: Server): number {
  return (server.address() as AddressInfo).port;
}

async function bind<S extends Server>(server: S, host: string, port: number): Promise<S> {
  await once(server.listen(port, host), 'listening');
  return server;
}

async function addIpv6Loopback<S extends Server>(first: S, second: S): Promise<S[]> {
  try {
    return [first, await bind(second, '::1', portOf(first))];
  } catch (error) {
    if (NO_SUCH_ADDRESS.has(codeOf(error))) return [first];
    first.close();
    throw error;
  }
}

function explain(error: unknown, host: string, port: number): ServerStartError {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return new ServerStartError('port-busy', {
        en: `Port ${port} is in use. Stop the program that holds it, or choose another with --port.`,
        ru: `Порт ${port} занят. Остановите занявшую его программу или выберите другой через --port.`,
      });
    case 'EACCES':
      return new ServerStartError('port-denied', {
        en: `The system does not allow listening on port ${port}. Choose another with --port.`,
        ru: `Система не разрешает открыть порт ${port}. Выберите другой через --port.`,
      });
    default:
      return new ServerStartError('bad-host', {
        en: `Cannot listen on ${host} (${codeOf(error)}). Give --host an address of this machine.`,
        ru: `Не удалось открыть адрес ${host} (${codeOf(error)}). Укажите в --host адрес этого компьютера.`,
      });
  }
}

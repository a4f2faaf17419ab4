// How a command reaches the engine that holds its workspace: one line of JSON each way, on loopback.
// The token lies in the data folder, so only those who can read the store can ask.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { toError, toFailure, WorkbenchError, type Failure } from '../workbench/api/protocol.ts';
import type { ControlAddress } from './instance.ts';

const LOOPBACK = '127.0.0.1';
const TOKEN_BYTES = 24;

type Handlers = Record<string, (params: never) => Promise<unknown>>;

export interface ControlChannel {
  address: ControlAddress;
  close(): void;
}

/** The first line, or undefined if the connection ends first or does not begin with `prefix`. */
function readLine(socket: Socket, prefix: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    let text = '';
    socket.setEncoding('utf8').on('data', (chunk: string) => {
      text += chunk;
      if (text.length >= prefix.length && !text.startsWith(prefix)) socket.destroy();
      else if (text.length > prefix.length && chunk.endsWith('\n')) resolve(text.slice(prefix.length));
    });
    socket.on('error', () => {}).on('close', () => resolve(undefined));
  });
}

async function answer(socket: Socket, token: string, handlers: Handlers): Promise<void> {
  const line = await readLine(socket, token);
  if (line === undefined) return;
  let reply: string;
  try {
    const { name, params } = JSON.parse(line) as { name: string; params: never };
    reply = JSON.stringify({ result: await handlers[name](params) });
  } catch (error) {
    reply = JSON.stringify({ error: toFailure(error) });
  }
  socket.end(`${reply}\n`);
}

export async function openControlChannel(handlers: Handlers): Promise<ControlChannel> {
  const token = randomBytes(TOKEN_BYTES).toString('hex');
  const server = createServer((socket) => void answer(socket, token, handlers));
  await once(server.listen(0, LOOPBACK), 'listening');
  return { address: { port: (server.address() as AddressInfo).port, token }, close: () => server.close() };
}

export async function ask<All extends Handlers, Name extends keyof All & string>(
  { port, token }: ControlAddress,
  name: Name,
  params: Parameters<All[Name]>[0],
): Promise<Awaited<ReturnType<All[Name]>>> {
  const socket = connect(port, LOOPBACK);
  // Fails with ECONNREFUSED while the engine restarts, and then nothing has been asked yet.
  await once(socket, 'connect');
  socket.write(`${token}${JSON.stringify({ name, params })}\n`);
  const line = await readLine(socket, '');
  socket.destroy();
  if (line === undefined) {
    throw new WorkbenchError('engine-stopped', {
      en: 'The engine stopped before it answered. Its log says why.',
      ru: 'Ядро остановилось, не успев ответить. Причина указана в его журнале.',
    });
  }
  const { result, error } = JSON.parse(line) as { result: Awaited<ReturnType<All[Name]>>; error?: Failure };
  if (error) throw toError(error);
  return result;
}

// A program in the window's place: `ostis open`, and a client of its API.
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { launch } from './cli.ts';
import { temporaryFolder } from './folders.ts';

export async function openWorkbench(path: string, ...args: string[]) {
  const command = ['open', path, '--browser', '--no-launch', '--port', '0', ...args];
  const process = launch(command, { env: { OSTIS_HOME: temporaryFolder() } });
  return { process, request: await connectToWorkbench(await process.printed(/http:\/\/\S+(?=\n)/)) };
}

/** Resolves with the function that makes requests of the workbench at this address. */
export async function connectToWorkbench(url: string) {
  const { host, searchParams } = new URL(url);
  const socket = new WebSocket(`ws://${host}/${searchParams.get('token')}/api`);
  await once(socket, 'open');

  const waiting = new Map<number, PromiseWithResolvers<any>>();
  socket.on('error', () => {});
  socket.on('close', () => waiting.forEach(({ reject }) => reject(new Error('Closed'))));
  socket.on('message', (data) => {
    const { id, result, error } = JSON.parse(String(data));
    if (error) waiting.get(id)?.reject(Object.assign(new Error(error.message.en), { code: error.code }));
    else waiting.get(id)?.resolve(result);
  });
  const request = (method: string, params?: unknown): Promise<any> => {
    if (socket.readyState !== WebSocket.OPEN) return Promise.reject(new Error('Closed'));
    const id = waiting.size + 1;
    waiting.set(id, Promise.withResolvers());
    socket.send(JSON.stringify({ id, method, params }));
    return waiting.get(id)!.promise;
  };
  return request;
}

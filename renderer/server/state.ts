import { live, request } from '../shell/index.ts';

export const serverState = live(() => request('server.state'), 'server.stateChanged');

export async function startServer(port: number): Promise<void> {
  await request('server.start', { port });
  await serverState.refresh();
}

import { z } from 'zod';
import type { AppRequests } from '../api/app.ts';
import type { Application } from '../app/application.ts';
import { listDemos } from '../app/demos.ts';
import { browse } from '../app/folders.ts';
import { LANGUAGE, THEME } from '../app/settings.ts';
import { WindowMemory } from '../app/window-memory.ts';
import { handle, type Handlers } from '../area.ts';

const AT_PATH = z.object({ path: z.string().min(1) });
const FOLDER_NAME = z.string().regex(/^(?!\.\.?$)[^\\/]+$/, 'expected the name of one folder');
const RECOVERY = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('retry') }),
  z.object({ kind: z.literal('rebuild') }),
  z.object({ kind: z.literal('snapshot'), name: z.string() }),
]);

export function appHandlers(app: Application): Handlers<AppRequests> {
  const windows = new WindowMemory(app.userData);
  return {
    'app.state': handle(z.void(), () => app.state),
    'app.setPreferences': handle(z.object({ theme: THEME, language: LANGUAGE }).partial(), (change) =>
      app.setPreferences(change),
    ),
    'app.open': handle(AT_PATH, ({ path }) => app.open(path)),
    'app.create': handle(z.object({ parent: z.string(), name: FOLDER_NAME }), ({ parent, name }) =>
      app.create(parent, name),
    ),
    'app.close': handle(z.void(), () => app.close()),
    'app.recover': handle(RECOVERY, (recovery) => app.engine.recover(recovery)),
    'app.trust': handle(z.object({ trusted: z.boolean() }), ({ trusted }) => app.setTrusted(trusted)),
    'app.recent': handle(z.void(), () => app.recent()),
    'app.forget': handle(AT_PATH, ({ path }) => app.forget(path)),
    'app.demos': handle(z.void(), () => listDemos(app.userData)),
    'app.openDemo': handle(z.object({ id: z.string(), fresh: z.boolean().optional() }), ({ id, fresh }) =>
      app.openDemo(id, fresh ?? false),
    ),
    'app.browse': handle(AT_PATH.partial(), ({ path }) => browse(path)),
    'app.recall': handle(AT_PATH, ({ path }) => windows.recall(path)),
    'app.remember': handle(AT_PATH.extend({ key: z.string(), value: z.unknown() }), ({ path, key, value }) =>
      windows.remember(path, key, value),
    ),
  };
}

import { z } from 'zod';
import type { FileChange as WatchedChange } from '../../workspace/types.ts';
import type { FileChange, FileListing, FilesRequests } from '../api/files.ts';
import { toFailure } from '../api/protocol.ts';
import { handle, type Area, type ClientId } from '../area.ts';
import { createEntry, moveEntry } from '../files/entries.ts';
import { listFiles } from '../files/listing.ts';
import { reachOf } from '../files/reach.ts';
import { ENCODING_NAME, TextFiles } from '../files/text-files.ts';
import { TextSearch } from '../files/text-search.ts';
import { Trash } from '../files/trash.ts';
import type { EngineServices } from '../services.ts';

const KINDS = { create: 'created', update: 'changed', delete: 'deleted' } as const;

const FILE = z.object({ file: z.string() });
const WRITE = FILE.extend({
  text: z.string(),
  version: z.string().nullable(),
  encoding: z.string().regex(ENCODING_NAME, 'expected an encoding such as "utf-8"').optional(),
});
const QUERY = z.object({
  text: z.string().min(1),
  matchCase: z.boolean(),
  wholeWord: z.boolean(),
  regex: z.boolean(),
  within: z.string(),
});
const REPLACE = z.object({
  query: QUERY,
  replacement: z.string(),
  files: z.array(FILE.extend({ version: z.string() })),
});

export function createArea({ workspace, notify }: EngineServices): Area<FilesRequests> {
  const reach = reachOf(workspace);
  const files = new TextFiles(reach);
  const trash = new Trash(reach, workspace.location.dataFolder);
  const textSearch = new TextSearch(files);
  const latestQueries = new Map<ClientId, object>();

  const list = (): Promise<FileListing> => listFiles(workspace.location.root, reach, workspace.sourceFiles());

  function passOn(changes: WatchedChange[]): void {
    notify(
      'files.changed',
      changes.map(({ file, kind }) => ({ file, kind: KINDS[kind] })),
    );
  }

  /** The files have changed whether or not memory can follow, so a failure of that is told apart. */
  async function takeIn(...changes: FileChange[]): Promise<void> {
    await workspace
      .sync(changes.map(({ file }) => file))
      .catch((error) => notify('status.failed', toFailure(error)));
    notify('files.changed', changes);
  }

  const takeInChanged = (changed: string[]): Promise<void> =>
    takeIn(...changed.map((file) => ({ file, kind: 'changed' as const })));

  workspace.on('files', passOn);
  return {
    requests: {
      'files.list': handle(z.void(), list),
      'files.read': handle(FILE, ({ file }) => files.read(file)),
      'files.readBytes': handle(FILE, ({ file }) => ({ base64: files.readBytes(file).toString('base64') })),
      'files.write': handle(WRITE, async ({ file, text, version, encoding }) => {
        const written = files.write(file, text, version, encoding);
        await takeIn({ file, kind: version === null ? 'created' : 'changed' });
        return { version: written };
      }),
      'files.create': handle(FILE.extend({ kind: z.enum(['file', 'folder']) }), ({ file, kind }) => {
        createEntry(reach, file, kind);
        return takeIn({ file, kind: 'created' });
      }),
      'files.move': handle(z.object({ from: z.string(), to: z.string() }), ({ from, to }) => {
        moveEntry(reach, from, to);
        notify('files.moved', { from, to });
        return takeIn({ file: from, kind: 'deleted' }, { file: to, kind: 'created' });
      }),
      'files.delete': handle(FILE, async ({ file }) => {
        const id = trash.put(file);
        await takeIn({ file, kind: 'deleted' });
        return { id };
      }),
      'files.trash': handle(z.void(), () => trash.list()),
      'files.restore': handle(z.object({ id: z.string() }), async ({ id }) => {
        const file = trash.restore(id);
        await takeIn({ file, kind: 'created' });
        return { file };
      }),
      'files.search': handle(QUERY, async (query, client) => {
        latestQueries.set(client, query);
        return textSearch.search(query, (await list()).files, () => latestQueries.get(client) === query);
      }),
      'files.replace': handle(REPLACE, async ({ query, replacement, files: targets }) => {
        const result = await textSearch.replace(query, replacement, targets);
        await takeInChanged(result.changed);
        return result;
      }),
      'files.undoReplace': handle(z.void(), async () => {
        const { changed, skipped } = await textSearch.undo();
        await takeInChanged(changed);
        return { skipped };
      }),
    },
    disconnect: (client) => latestQueries.delete(client),
    dispose: () => workspace.off('files', passOn),
  };
}

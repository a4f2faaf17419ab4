import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { INSTALLATION } from '../../installation.ts';
import { LanguageService } from '../../language/service.ts';
import { decode } from '../../scs/encoding.ts';
import { applyEdits } from '../../scs/text-edits.ts';
import type { LanguageRequests } from '../api/language.ts';
import { handle, type Area, type ClientId, type Handler } from '../area.ts';
import { reachOf } from '../files/reach.ts';
import { refusal } from '../files/refusals.ts';
import { encodeText, TextFiles } from '../files/text-files.ts';
import { WorkspaceProject } from '../language/workspace-project.ts';
import type { EngineServices } from '../services.ts';

const TYPINGS = join(INSTALLATION, 'dist', 'ostis-workstation.d.ts');

const FILE = z.object({ file: z.string() });
const SOURCE = FILE.extend({ text: z.string() });
const AT = SOURCE.extend({ position: z.object({ line: z.int().min(1), column: z.int().min(1) }) });
const SPOKEN = { language: z.enum(['en', 'ru']) };
const NEW_NAME = { newName: z.string() };

export function createArea({ workspace, specifications, notify }: EngineServices): Area<LanguageRequests> {
  const service = new LanguageService(new WorkspaceProject(workspace, specifications.checker));
  const reach = reachOf(workspace);
  const files = new TextFiles(reach);
  /** The window whose text of a file the service has. */
  const senders = new Map<string, ClientId>();

  function about<Params extends { file: string }, Result>(
    schema: z.ZodType<Params>,
    answer: (params: Params) => Result,
  ): Handler<Params, Result> {
    return handle(schema, (params, client) => {
      if (params.file !== '') reach.toRead(params.file);
      senders.set(params.file, client);
      return answer(params);
    });
  }

  function close(file: string): void {
    senders.delete(file);
    service.close(file);
  }

  async function renameShared(name: string, newName: string): Promise<{ files: string[] }> {
    // The edits are worked out from the places in memory, which must not lag behind the disk.
    await workspace.sync();
    const editsByFile = Map.groupBy(service.renameSaved(name, newName), ({ file }) => file);
    const writes = [...editsByFile].map(([file, edits]) => {
      if (files.isReadOnly(file)) throw refusal('read-only', file);
      const { text, encoding } = decode(files.readBytes(file), file);
      return { file, bytes: encodeText(applyEdits(text, edits), encoding) };
    });
    await workspace.rename(name, newName, writes);
    for (const { file } of writes) close(file);
    notify(
      'files.changed',
      writes.map(({ file }) => ({ file, kind: 'changed' })),
    );
    return { files: [...editsByFile.keys()] };
  }

  return {
    requests: {
      'language.diagnostics': about(SOURCE, (source) => service.diagnostics(source)),
      'language.highlights': about(SOURCE, (source) => service.highlights(source)),
      'language.folds': about(SOURCE, (source) => service.folds(source)),
      'language.outline': about(SOURCE.extend(SPOKEN), (source) => service.outline(source, source.language)),
      'language.format': about(SOURCE, (source) => service.format(source) ?? null),
      'language.complete': about(AT.extend(SPOKEN), (at) => service.complete(at, at.position, at.language)),
      'language.hover': about(AT.extend(SPOKEN), (at) => service.hover(at, at.position, at.language) ?? null),
      'language.definition': about(AT, (at) => service.definition(at, at.position) ?? null),
      'language.references': about(AT, (at) => service.references(at, at.position) ?? null),
      'language.prepareRename': about(AT, (at) => service.prepareRename(at, at.position)),
      'language.renameLocal': about(AT.extend(NEW_NAME), (at) => service.rename(at, at.position, at.newName)),
      'language.renameShared': handle(z.object({ name: z.string(), ...NEW_NAME }), ({ name, newName }) =>
        renameShared(name, newName),
      ),
      'language.close': handle(FILE, ({ file }) => close(file)),
      'language.typings': handle(z.void(), () => readFile(TYPINGS, 'utf8')),
    },
    disconnect(client) {
      for (const [file, sender] of senders) if (sender === client) close(file);
    },
    dispose: () => service.dispose(),
  };
}

import { existsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { findByIdentifier } from '../../memory/identifiers.ts';
import { fileOf, isWithin, pathOf } from '../../workspace/location.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { WorkbenchError } from '../api/protocol.ts';

/** Where the files of a new agent go. A name that is only made at run time, as by a first attempt, is free. */
export function planNewAgent(
  workspace: Workspace,
  name: string,
  identifiers: string[],
): { specification: string; module: string } {
  const { memory, location } = workspace;
  const specification = `${fileOf(location.root, join(sourceFolder(workspace), 'agents', name))}.scs`;
  const folder = `modules/${name}`;
  const taken =
    identifiers.find((identifier) => {
      const addr = findByIdentifier(memory, identifier);
      return addr !== 0 && workspace.kindOf(addr) !== 'run-time';
    }) ?? [specification, folder].find((file) => existsSync(pathOf(location.root, file)));
  if (taken !== undefined) {
    throw new WorkbenchError('exists', {
      en: `'${taken}' already exists. Choose another name.`,
      ru: `«${taken}» уже существует. Выберите другое имя.`,
    });
  }
  return { specification, module: `${folder}/index.ts` };
}

/** `kb`, unless `repo.path` leaves that out. */
function sourceFolder(workspace: Workspace): string {
  const { root } = workspace.location;
  const usual = join(root, 'kb');
  const folders = workspace
    .entries()
    .filter((path) => isWithin(path, root) && statSync(path, { throwIfNoEntry: false })?.isDirectory());
  if (folders.some((folder) => isWithin(usual, folder))) return usual;
  const folder = folders.find((path) => /^kb$|^knowledge/.test(basename(path))) ?? folders.at(0);
  if (folder !== undefined) return folder;
  throw new WorkbenchError('no-source-folder', {
    en: 'A new specification would not be built, as the sources are listed file by file. Name a folder in repo.path.',
    ru: 'Новая спецификация не попадёт в сборку: исходники перечислены пофайлово. Укажите папку в repo.path.',
  });
}

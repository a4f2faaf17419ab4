// Saved queries are files of the workspace. Their own extension keeps them out of the knowledge base.
import { toFailure } from '../../main/workbench/api/protocol.ts';
import { baseName, openFile, request } from '../shell/index.ts';
import { askText, showMenu } from '../ui/index.ts';
import { t } from './messages.ts';

const FOLDER = 'queries';
const EXTENSION = /\.scsq$/i;
const NOT_IN_NAMES = '\\/:*?"<>|';

export const isQueryFile = (file: string): boolean => EXTENSION.test(file);
export const nameOfQuery = (file: string): string => baseName(file).replace(EXTENSION, '');
const fileOf = (name: string): string => `${FOLDER}/${name.replace(EXTENSION, '')}.scsq`;

export async function saveQueryAs(text: string): Promise<void> {
  async function accept(name: string): Promise<void> {
    if ([...NOT_IN_NAMES].some((character) => name.includes(character)))
      throw new Error(t('badName', { characters: [...NOT_IN_NAMES].join(' ') }));
    await request('files.write', { file: fileOf(name), text, version: null }).catch((error) => {
      throw toFailure(error).code === 'stale' ? new Error(t('takenName')) : error;
    });
  }
  const hint = t('saveHint', { folder: FOLDER });
  const name = await askText({ title: t('saveTitle'), label: t('name'), action: t('save'), hint, accept });
  if (name !== undefined) openFile(fileOf(name));
}

export async function showSavedQueries(button: Element): Promise<void> {
  const files = (await request('files.list')).files.filter(isQueryFile).sort();
  const items = files.map((file) => ({ label: nameOfQuery(file), run: () => openFile(file) }));
  await showMenu(button, items.length > 0 ? items : [{ label: t('noneSaved'), disabled: true, run() {} }]);
}

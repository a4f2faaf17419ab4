import { documentOf, isUnsaved } from '../editor/index.ts';
import { baseName, openFile, request, tabs } from '../shell/index.ts';
import { ask } from '../ui/index.ts';
import { t } from './messages.ts';

/** Asks what becomes of the drawing, converts it, and opens the text. */
export async function convertDrawing(file: string): Promise<void> {
  const name = baseName(file);
  const choice = await ask({
    title: t('convertTitle', { name }),
    text: t('convertText', { name: name.replace(/gwf$/i, 'scs') }),
    choices: [
      { id: 'keep', label: t('keepBoth') },
      { id: 'replace', label: t('replace') },
    ],
  });
  if (choice === undefined || (isUnsaved(file) && !(await documentOf(file).save()))) return;
  const converted = await request('knowledge.convertDrawing', { file, replace: choice === 'replace' });
  openFile(converted.file);
  if (choice === 'replace') await tabs.close(...tabs.all.filter((tab) => tab.file === file));
}

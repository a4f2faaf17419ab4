import { toFailure } from '../../main/workbench/api/protocol.ts';
import type { RestoreReport, SnapshotInfo } from '../../main/workbench/api/snapshots.ts';
import { request } from '../shell/index.ts';
import { ask, askText, toast } from '../ui/index.ts';
import { t } from './messages.ts';

export function titleOf({ name, automatic }: SnapshotInfo): string {
  if (!automatic) return name;
  return t(name.startsWith('before-reset') ? 'beforeReset' : 'beforeRestore');
}

function confirm(title: string, text: string, label: string): Promise<string | undefined> {
  return ask({ title, text, choices: [{ id: 'yes', label, danger: true }] });
}

export async function saveSnapshot(): Promise<void> {
  let isTaken = false;
  const name = await askText({
    title: t('saveCommand'),
    label: t('name'),
    action: t('save'),
    accept: (name) =>
      request('snapshots.save', { name }).catch((error) => {
        isTaken = toFailure(error).code === 'snapshot-exists';
        if (!isTaken) throw error;
      }),
  });
  if (name === undefined) return;
  if (isTaken) {
    if (!(await confirm(t('replaceTitle', { name }), t('lost'), t('replace')))) return;
    await request('snapshots.save', { name, replace: true });
  }
  toast(t('saved', { name }), { tone: 'success' });
}

/** It asks nothing, since the state that it replaces is kept and one click brings that back. */
export async function restoreSnapshot(snapshot: SnapshotInfo): Promise<void> {
  announce(
    t('restored', { name: titleOf(snapshot) }),
    await request('snapshots.restore', { name: snapshot.name }),
  );
}

export async function resetMemory(): Promise<void> {
  if (!(await confirm(t('resetTitle'), t('resetText'), t('reset')))) return;
  announce(t('wasReset'), await request('snapshots.reset'));
}

export async function deleteSnapshot(snapshot: SnapshotInfo): Promise<void> {
  if (!(await confirm(t('deleteTitle', { name: titleOf(snapshot) }), t('lost'), t('delete')))) return;
  await request('snapshots.delete', { name: snapshot.name });
}

function announce(text: string, { kept, dropped }: RestoreReport): void {
  const action = { label: t('undo'), run: () => request('snapshots.restore', { name: kept }) };
  if (dropped > 0) toast(`${text} ${t('dropped', { n: dropped })}`, { tone: 'warning', action });
  else toast(text, { tone: 'success', action });
}

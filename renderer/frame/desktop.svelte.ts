import type { DesktopBridge } from '../../main/workbench/api/desktop.ts';
import { app, openFile, runCommand } from '../shell/index.ts';
import { registry } from '../shell/registry.ts';
import { showError } from '../ui/index.ts';

const unsavedFiles = (): string[] => [...(registry.documents?.unsavedFiles() ?? [])];

export function connectDesktop(desktop: DesktopBridge): void {
  desktop.onCommand((id) => {
    if (!document.querySelector('dialog[open]')) void runCommand(id);
  });
  desktop.onOpenFile(app.workspace?.path, (file) => openFile(file));
  desktop.onSaveAll(async () => {
    await registry.documents?.saveAll().catch(showError);
    return unsavedFiles().length === 0;
  });
  $effect.root(() => {
    $effect(() => desktop.setUnsavedFiles(unsavedFiles()));
  });
}

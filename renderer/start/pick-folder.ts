import { showDialog } from '../ui/index.ts';
import FolderPicker from './FolderPicker.svelte';

interface Question {
  title: string;
  action: string;
  from?: string;
  accept?(path: string): unknown;
}

/** The system's own dialog on the desktop, and ours in a browser. */
export async function pickFolder(question: Question): Promise<string | undefined> {
  if (!window.ostisDesktop) return showDialog(FolderPicker, question) as Promise<string | undefined>;
  const path = (await window.ostisDesktop.pickFolder(question.title)) ?? undefined;
  if (path !== undefined) await question.accept?.(path);
  return path;
}

/** What the New file dialog puts after the selected part of its path. */
export const OFFERED_ENDING = '.scs';

const OWN_ENDING = /\.(scsi?|gwf|[cm]?[jt]s|py|tour|path|json|md|txt|html)$/i;

/** People type paths the way their system shows them. */
export function typedPath(text: string): string {
  return text.split(/[\\/]/).filter(Boolean).join('/');
}

/**
 * The dialog offers `kb/untitled.scs` with only `untitled` selected. Whoever types a whole name or a
 * whole path over that does not mean the ending, or the folder, that was left around it.
 */
export function newFilePath(text: string, offeredFolder: string, folders: string[]): string {
  const path = typedPath(text);
  const bare = path.slice(0, -OFFERED_ENDING.length);
  if (!path.endsWith(OFFERED_ENDING) || !OWN_ENDING.test(bare)) return path;
  if (!bare.startsWith(`${offeredFolder}/`)) return bare;
  const typed = bare.slice(offeredFolder.length + 1);
  const [first] = typed.split('/');
  return first === 'modules' || folders.includes(first) ? typed : bare;
}

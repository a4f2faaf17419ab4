import { join } from 'node:path';
import { initWorkspace, writeTypings } from '../new-workspace.ts';
import { ExitCode, print, say } from '../terminal.ts';

export function run(folder: string, { typings }: { typings?: boolean }): ExitCode {
  for (const file of typings ? writeTypings(folder) : initWorkspace(folder)) print(join(folder, file));
  if (typings) return ExitCode.Done;
  const path = /\s/.test(folder) ? `"${folder}"` : folder;
  const commands = `  ostis run ${path} action_greet alice\n  ostis open ${path}`;
  say({ en: `\nTry it:\n${commands}`, ru: `\nПопробуйте:\n${commands}` });
  return ExitCode.Done;
}

import { findCommand, isEnabled, runCommand } from '../shell/commands.ts';
import type { MenuItem } from '../ui/index.ts';

/** A menu item for each of these commands. */
export function commandItems(...ids: string[]): MenuItem[] {
  return ids
    .flatMap((id) => findCommand(id) ?? [])
    .map((command) => ({
      label: command.title(),
      keys: command.keys?.[0],
      disabled: !isEnabled(command),
      run: () => runCommand(command.id),
    }));
}

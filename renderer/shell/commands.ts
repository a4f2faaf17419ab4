import { app } from './app.svelte.ts';
import type { Command } from './contribution.ts';
import { matchesKeys } from './keys.ts';
import { registry } from './registry.ts';

export function findCommand(id: string): Command | undefined {
  return registry.commands.find((command) => command.id === id);
}

export function isEnabled(command: Command): boolean {
  return (app.workspace !== null || command.withoutWorkspace === true) && (command.enabled?.() ?? true);
}

/** Runs a command of any view. One that is disabled at the moment does nothing. */
export async function runCommand(id: string, argument?: unknown): Promise<unknown> {
  const command = findCommand(id);
  if (!command) throw new Error(`There is no command "${id}".`);
  return isEnabled(command) ? command.run(argument) : undefined;
}

export function runCommandByKey(event: KeyboardEvent): void {
  if (event.isComposing || event.getModifierState('AltGraph')) return;
  const command = registry.commands.find(
    (candidate) => candidate.keys?.some((keys) => matchesKeys(event, keys)) && isEnabled(candidate),
  );
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  if (!document.querySelector('dialog[open]')) void runCommand(command.id);
}

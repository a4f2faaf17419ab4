import { mount } from 'svelte';
import { WorkbenchError } from '../../main/workbench/api/protocol.ts';
import { runCommandByKey } from '../shell/commands.ts';
import type { Command, Contribution, View } from '../shell/contribution.ts';
import { app, layout, on, tabs } from '../shell/index.ts';
import type { Dock } from '../shell/layout.svelte.ts';
import { register } from '../shell/registry.ts';
import { showError } from '../ui/index.ts';
import { connectDesktop } from './desktop.svelte.ts';
import { t } from './messages.ts';
import Window from './Window.svelte';

const CONTRIBUTIONS = Object.values(
  import.meta.glob<Contribution>(['../*/contribution.ts', '!../shell/*'], { eager: true, import: 'default' }),
);

/** The window says these itself, once, however many requests they fail. */
const SHOWN_ELSEWHERE = ['disconnected', 'no-workspace', 'engine-failed'];

/** These are faults of the program, so besides being shown they stay errors of the page. */
const FAULTS = ['internal', 'unknown-method', 'invalid-params'];

function showCommand(view: View, dock: Dock): Command {
  return {
    id: `show.${view.id}`,
    title: () => t('showView', { view: view.title() }),
    keys: view.keys,
    run: () => dock.show(view.id, { focus: true }),
  };
}

function showCommands({ views = [], panels = [] }: Contribution): Contribution {
  const commands = [
    ...views.map((view) => showCommand(view, layout.sideBar)),
    ...panels.map((view) => showCommand(view, layout.panel)),
  ];
  return { commands };
}

function reportRefusal(event: PromiseRejectionEvent): void {
  if (!(event.reason instanceof WorkbenchError)) return;
  if (!FAULTS.includes(event.reason.code)) event.preventDefault();
  if (!SHOWN_ELSEWHERE.includes(event.reason.code)) showError(event.reason);
}

export function startWindow(): void {
  register([...CONTRIBUTIONS, ...CONTRIBUTIONS.map(showCommands)]);
  addEventListener('unhandledrejection', reportRefusal);
  addEventListener('keydown', runCommandByKey, { capture: true });
  if (app.workspace) {
    on('files.moved', ({ from, to }) => tabs.followMove(from, to));
    for (const contribution of CONTRIBUTIONS) contribution.start?.();
    tabs.restore();
  }
  mount(Window, { target: document.body });
  if (window.ostisDesktop) connectDesktop(window.ostisDesktop);
}

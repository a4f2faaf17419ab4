import Play from '@lucide/svelte/icons/play';
import type { ActionOutcome } from '../../main/workbench/api/actions.ts';
import { showKnowledge, type Notation } from '../knowledge/index.ts';
import { layout, request, type Contribution } from '../shell/index.ts';
import { actionConsole } from './action-console.svelte.ts';
import { t } from './messages.ts';

interface RunOrder {
  /** The one-line form of an action. */
  line: string;
  timeoutMs?: number;
  /** Also opens the result in the knowledge tab. */
  notation?: Notation;
  beside?: boolean;
}

async function run({ line, timeoutMs, notation, beside }: RunOrder): Promise<ActionOutcome> {
  layout.panel.show('actions');
  actionConsole().prepare(line);
  const action = await request('actions.parseLine', { line });
  const outcome = await actionConsole().perform(action, timeoutMs);
  if (notation && outcome.kind === 'performed' && outcome.trace.result)
    showKnowledge({ structure: outcome.trace.result }, { notation, beside, focus: false });
  return outcome;
}

export default {
  start: () => void actionConsole(),
  panels: [
    {
      id: 'actions',
      title: () => t('actions'),
      icon: Play,
      order: 20,
      keys: ['Mod+Shift+A'],
      load: () => import('./Console.svelte'),
    },
  ],
  commands: [
    {
      id: 'actions.runLast',
      title: () => t('runLast'),
      keys: ['Mod+Alt+R'],
      enabled: () => actionConsole().canRunLast,
      run() {
        layout.panel.show('actions');
        return actionConsole().runLast();
      },
    },
    { id: 'actions.run', title: () => t('run'), hidden: true, run: (order) => run(order as RunOrder) },
    {
      id: 'actions.prepare',
      title: () => t('actions'),
      hidden: true,
      run(line) {
        actionConsole().prepare(line as string);
        layout.panel.show('actions', { focus: true });
      },
    },
    {
      id: 'actions.showTrace',
      title: () => t('trace'),
      hidden: true,
      run(action) {
        actionConsole().select(action as number);
        layout.panel.show('actions');
      },
    },
  ],
} satisfies Contribution;

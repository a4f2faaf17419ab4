import Presentation from '@lucide/svelte/icons/presentation';
import { isTourFile } from '../../main/workbench/api/tours.ts';
import {
  layout,
  onReady,
  recall,
  remember,
  request,
  runCommand,
  tabs,
  type Contribution,
} from '../shell/index.ts';
import { t } from './messages.ts';
import Overlay from './Overlay.svelte';
import { createTour, presenting, TOURS_VIEW } from './presenting.svelte.ts';

const OFFERED = 'tours.offered';

/** Without a file: the tour in the active tab, else the paused one, else the first. */
async function present(file?: unknown): Promise<unknown> {
  const all = await request('tours.list');
  const wanted = [file, tabs.active?.file, presenting.player?.tour.file];
  const tour = wanted.flatMap((name) => all.filter((one) => one.file === name)).at(0) ?? all.at(0);
  return tour ? presenting.show(tour) : runCommand(`show.${TOURS_VIEW}`);
}

/** A system that comes with a tour opens on it, the first time. */
async function offerTours(): Promise<void> {
  if (recall(OFFERED)) return;
  const all = await request('tours.list');
  remember(OFFERED, true);
  if (all.length > 0 && !tabs.active) layout.sideBar.show(TOURS_VIEW);
}

export default {
  views: [
    {
      id: TOURS_VIEW,
      title: () => t('tours'),
      icon: Presentation,
      order: 70,
      load: () => import('./Tours.svelte'),
    },
  ],
  commands: [
    {
      id: 'tours.present',
      title: () => t('presentCommand'),
      keys: ['Shift+F5'],
      enabled: () => !presenting.isOnScreen,
      run: present,
    },
    { id: 'tours.create', title: () => t('create'), run: createTour },
  ],
  fileActions: [{ title: () => t('presentCommand'), appliesTo: isTourFile, run: present }],
  overlays: [Overlay],
  start: () => void onReady(offerTours),
} satisfies Contribution;

import type { Tour } from '../../main/workbench/api/tours.ts';
import { layout, live, on, openFile, request } from '../shell/index.ts';
import { ask } from '../ui/index.ts';
import { t } from './messages.ts';
import { Player } from './player.svelte.ts';

export const TOURS_VIEW = 'tours';

export const tours = live(() => request('tours.list'), 'files.changed');

/** The tour that is on screen, or that was left halfway. */
class Presenting {
  player: Player | undefined = $state.raw();
  isOnScreen = $state(false);

  constructor() {
    // After someone else's restore, the results that a paused tour remembers are gone.
    on('snapshots.restored', () => {
      if (!this.isOnScreen) this.player = undefined;
    });
  }

  /** The step at which this very text of the tour was left, if there is more to play. */
  pausedAt(tour: Tour): number | undefined {
    const { player } = this;
    const isSame = player && JSON.stringify(player.tour) === JSON.stringify(tour);
    return isSame && player.index > 0 && !player.isLast ? player.index : undefined;
  }

  async start(tour: Tour, index = 0): Promise<void> {
    if (tour.problems.length > 0) return layout.sideBar.show(TOURS_VIEW, { focus: true });
    const choice = (await request('tours.isFresh')) ? 'keep' : await askAboutReset();
    if (!choice) return;
    this.player = new Player(tour);
    this.isOnScreen = true;
    if (choice === 'reset') this.player.replayTo(index);
    else this.player.goTo(index);
  }

  /** Goes on with a paused tour, and starts any other. */
  async show(tour: Tour, index?: number): Promise<void> {
    const pausedAt = this.pausedAt(tour);
    if (pausedAt === undefined) return this.start(tour, index);
    this.player!.goTo(index ?? pausedAt);
    this.isOnScreen = true;
  }

  leave(): void {
    this.isOnScreen = false;
    if (document.fullscreenElement) void document.exitFullscreen();
  }
}

export const presenting = new Presenting();

function askAboutReset(): Promise<'keep' | 'reset' | undefined> {
  return ask({
    title: t('cleanTitle'),
    text: t('cleanText'),
    choices: [
      { id: 'keep', label: t('asItIs') },
      { id: 'reset', label: t('resetAndStart') },
    ],
  });
}

export async function createTour(): Promise<void> {
  const taken = (await request('tours.list')).map(({ file }) => file);
  let file = 'tours/tour.tour';
  for (let n = 2; taken.includes(file); n++) file = `tours/tour-${n}.tour`;
  await request('files.write', { file, text: t('template'), version: null });
  await tours.refresh();
  openFile(file);
}

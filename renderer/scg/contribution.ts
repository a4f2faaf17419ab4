import Waypoints from '@lucide/svelte/icons/waypoints';
import { isDrawing, isScs } from '../editor/file-types.ts';
import { baseName, openTab, tabs, type Contribution } from '../shell/index.ts';
import { t } from './messages.ts';

export interface SketchData {
  /** The file that is drawn. It follows the caret. */
  source: string;
  extent: 'file' | 'sentence';
}

export default {
  tabKinds: [
    {
      id: 'sketch',
      title: ({ source }: SketchData) => t('pictureOf', { name: baseName(source) }),
      icon: () => Waypoints,
      key: () => 'sketch',
      load: () => import('./SketchTab.svelte'),
    },
    {
      id: 'drawing',
      title: ({ file }: { file: string }) => baseName(file),
      icon: () => Waypoints,
      opensFile: (file) => (isDrawing(file) ? 2 : 0),
      load: () => import('./DrawingTab.svelte'),
    },
  ],
  commands: [
    {
      id: 'scg.sketch',
      title: () => t('openPicture'),
      keys: ['Mod+Alt+G'],
      tabIcon: Waypoints,
      enabled: () => isScs(tabs.active?.file ?? ''),
      run(extent = 'file') {
        openTab('sketch', { source: tabs.active!.file, extent }, { beside: true, focus: false });
      },
    },
  ],
  fileActions: [
    {
      title: () => t('convert'),
      appliesTo: isDrawing,
      run: async (file) => (await import('./convert.ts')).convertDrawing(file),
    },
  ],
} satisfies Contribution;

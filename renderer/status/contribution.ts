import type { Contribution } from '../shell/index.ts';
import BuildProgress from './BuildProgress.svelte';
import ElementCount from './ElementCount.svelte';
import { followStatus } from './status.svelte.ts';

export default {
  statusItems: [
    { order: 30, component: BuildProgress },
    { order: 110, component: ElementCount },
  ],
  start: followStatus,
} satisfies Contribution;

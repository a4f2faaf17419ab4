import type { Status } from '../../main/workbench/api/status.ts';
import { on, onReady, request } from '../shell/index.ts';

export const status: { value: Status | undefined } = $state({ value: undefined });

/** Takes the status from the notification itself, as an engine that is building cannot be asked. */
export function followStatus(): void {
  on('status.changed', (value) => (status.value = value));
  onReady(async () => (status.value = await request('status.get')));
}

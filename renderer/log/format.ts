// What the log, the traces and the Modules view have in common.
import type { LogLevel } from '../../main/workbench/api/modules.ts';
import { app } from '../shell/index.ts';

export const LEVEL_COLOURS: Record<LogLevel, string | undefined> = {
  debug: 'var(--text-muted)',
  info: undefined,
  warning: 'var(--warning)',
  error: 'var(--error)',
};

export function formatTime(time: number): string {
  return new Date(time).toLocaleTimeString(app.language, { hourCycle: 'h23' });
}

import type { LogLevel } from '../../main/workbench/api/modules.ts';

export const LEVEL_COLOURS: Record<LogLevel, string | undefined> = {
  debug: 'var(--text-muted)',
  info: undefined,
  warning: 'var(--warning)',
  error: 'var(--error)',
};

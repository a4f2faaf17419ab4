import type { ActionSummary } from '../../main/workbench/api/actions.ts';
import { t } from './messages.ts';

export function formatDuration(ms: number): string {
  const rounded = (amount: number): number => Number(amount.toFixed(amount < 10 ? 1 : 0));
  return ms < 1000 ? t('ms', { n: rounded(ms) }) : t('s', { n: rounded(ms / 1000) });
}

export function classOf({ actionClass }: ActionSummary): string {
  return actionClass?.label ?? t('noClass');
}

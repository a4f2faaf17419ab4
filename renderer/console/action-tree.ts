import type { ActionSummary } from '../../main/workbench/api/actions.ts';

export interface ActionRow {
  summary: ActionSummary;
  depth: number;
}

/**
 * Takes actions newest first and keeps that order, but puts each one under its cause, where the oldest
 * comes first. One whose cause is too old to be listed stands alone.
 */
export function rowsOf(summaries: ActionSummary[]): ActionRow[] {
  const listed = new Set(summaries.map(({ action }) => action));
  const started = Map.groupBy(summaries, ({ parent = 0 }) => (listed.has(parent) ? parent : 0));
  const rows: ActionRow[] = [];
  const add = (summary: ActionSummary, depth: number): void => {
    rows.push({ summary, depth });
    for (const child of started.get(summary.action)?.toReversed() ?? []) add(child, depth + 1);
  };
  for (const summary of started.get(0) ?? []) add(summary, 0);
  return rows;
}

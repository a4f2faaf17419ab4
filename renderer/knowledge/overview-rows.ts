// The overview as the rows of one tree.
import type { Entry, Overview } from '../../main/workbench/api/knowledge.ts';

export type Group = 'hierarchy' | 'classes' | 'relations' | 'agents';

export interface Row {
  /** The way from the top, as a class may stand under several others. */
  path: string;
  depth: number;
  group: Group;
  /** Without it, the row is a group's heading or, below one, counts what is not listed. */
  entry?: Entry;
  count: number;
  /** Undefined for a row with nothing below it. */
  isOpen?: boolean;
}

export function overviewRows(overview: Overview, open: ReadonlySet<string>): Row[] {
  const rows: Row[] = [];
  const { classes, roots } = overview.hierarchy;
  const byId = new Map(classes.map((entry) => [entry.id, entry]));

  function addClass(id: number, parent: string, depth: number): void {
    const entry = byId.get(id)!;
    const path = `${parent}/${id}`;
    const isOpen = entry.subclasses.length > 0 ? open.has(path) : undefined;
    rows.push({ path, depth, group: 'hierarchy', entry, count: entry.count, isOpen });
    if (isOpen) for (const subclass of entry.subclasses) addClass(subclass, path, depth + 1);
  }

  rows.push({
    path: 'hierarchy',
    depth: 0,
    group: 'hierarchy',
    count: classes.length,
    isOpen: open.has('hierarchy'),
  });
  if (open.has('hierarchy')) for (const root of roots) addClass(root, 'hierarchy', 1);
  for (const group of ['agents', 'relations', 'classes'] as const) {
    const { entries, total } = overview[group];
    rows.push({ path: group, depth: 0, group, count: total, isOpen: open.has(group) });
    if (!open.has(group)) continue;
    for (const entry of entries)
      rows.push({ path: `${group}/${entry.id}`, depth: 1, group, entry, count: entry.count });
    if (total > entries.length)
      rows.push({ path: `${group}/rest`, depth: 1, group, count: total - entries.length });
  }
  return rows;
}

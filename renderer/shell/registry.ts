import type { Contribution } from './contribution.ts';

type Lists = Required<Omit<Contribution, 'documents' | 'start'>>;

/** Everything that the views have contributed. It is filled once, before the window is drawn. */
export const registry: Lists & Pick<Contribution, 'documents'> = {
  views: [],
  panels: [],
  tabKinds: [],
  commands: [],
  fileActions: [],
  statusItems: [],
  overlays: [],
};

export function register(contributions: Contribution[]): void {
  const byOrder = (a: { order: number }, b: { order: number }): number => a.order - b.order;
  registry.views = contributions.flatMap(({ views = [] }) => views).sort(byOrder);
  registry.panels = contributions.flatMap(({ panels = [] }) => panels).sort(byOrder);
  registry.tabKinds = contributions.flatMap(({ tabKinds = [] }) => tabKinds);
  registry.commands = contributions.flatMap(({ commands = [] }) => commands);
  registry.fileActions = contributions.flatMap(({ fileActions = [] }) => fileActions);
  registry.statusItems = contributions.flatMap(({ statusItems = [] }) => statusItems).sort(byOrder);
  registry.overlays = contributions.flatMap(({ overlays = [] }) => overlays);
  registry.documents = contributions.find(({ documents }) => documents)?.documents;
}

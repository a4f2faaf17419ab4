/** Each bundle in dist/, by name, and the source that it starts from. */
export const ENTRY_POINTS: Record<string, string> = {
  ostis: 'main/cli/launcher.ts',
  index: 'main/agents/index.ts',
  engine: 'main/engine/worker.ts',
  desktop: 'main/desktop/main.ts',
};

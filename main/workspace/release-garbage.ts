/**
 * Gives back the heap that a large build has grown, which is more than the graph itself takes. V8 would keep it
 * for as long as the engine stays idle. The inspector is the one way to ask that needs no flag; it opens no port.
 */
export async function releaseGarbage(): Promise<void> {
  if (!process.features.inspector) return;
  const { Session } = await import('node:inspector/promises');
  const session = new Session();
  try {
    session.connect();
    await session.post('HeapProfiler.collectGarbage');
  } catch {
    // A host such as Electron may give a worker no inspector. The build has succeeded all the same.
  } finally {
    session.disconnect();
  }
}

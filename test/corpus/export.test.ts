import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { noOmissions } from '../../main/scs/export/omissions.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { comparable, exportOf } from '../scs/support.ts';
import { temporaryFolder } from '../support/folders.ts';
import { difference } from '../support/graph.ts';

const CORPORA = ['example-app', 'mobile-robots', 'scl-machine', 'metasystem', 'legislation', 'geography'];

async function open(path: string): Promise<Workspace> {
  const workspace = await Workspace.open({ path, inMemory: true });
  onTestFinished(() => workspace.close());
  expect(workspace.diagnostics().filter(({ severity }) => severity === 'error')).toEqual([]);
  return workspace;
}

async function roundTrip(corpus: string, format: 'scs' | 'gwf') {
  const original = await open(fileURLToPath(new URL(`../../../shared/corpus/${corpus}`, import.meta.url)));
  const { memory } = original;
  const elements = [...memory.elements()].filter((addr) => original.kindOf(addr) !== 'built-in');
  const { files, omissions } = exportOf(memory, format, elements);
  const rebuilt = await open(temporaryFolder(files));
  return { omissions, ...difference(comparable(rebuilt.memory), comparable(memory)) };
}

const EXACT = { omissions: noOmissions(), missing: [], extra: [] };

it.each(CORPORA)('%s builds from its SCs export into the same graph', async (corpus) => {
  expect(await roundTrip(corpus, 'scs')).toEqual(EXACT);
});

// The two largest make drawings of tens of megabytes, which are slow to read back.
it.each(CORPORA.slice(0, -2))('%s builds from its GWF export into the same graph', async (corpus) => {
  expect(await roundTrip(corpus, 'gwf')).toEqual(EXACT);
});

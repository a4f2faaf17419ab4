import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { difference } from '../support/graph.ts';
import { Bench } from '../workspace/support.ts';

const CORPORA = join(import.meta.dirname, '../../../shared/corpus');

test.each(['metasystem', 'legislation', 'scl-machine'])('%s stays equal to its clean build', async (name) => {
  const root = temporaryFolder();
  cpSync(join(CORPORA, name), root, { recursive: true });
  const bench = new Bench(root, { inMemory: true, bare: false });
  await bench.reopen();
  const { workspace } = bench;
  const files = workspace.sourceFiles().filter((file) => !file.startsWith('ostis:'));
  const graph = bench.graph();

  for (const file of files) {
    const path = join(root, file);
    writeFileSync(path, Buffer.concat([readFileSync(path), Buffer.from('\n')]));
  }
  expect(await workspace.sync()).toMatchObject({ compiled: files, generated: 0, erased: 0 });

  const third = files.filter((_, index) => index % 3 === 0).map((file) => join(root, file));
  for (const path of third) renameSync(path, `${path}.away`);
  await workspace.sync();
  for (const path of third) renameSync(`${path}.away`, path);
  await workspace.sync();
  expect(difference(bench.graph(), graph)).toEqual({ missing: [], extra: [] });
});

import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { Workspace } from '../../main/workspace/workspace.ts';
import { check } from '../specifications/support.ts';

const CORPORA = new URL('../../../shared/corpus/', import.meta.url);
const names = readdirSync(CORPORA).filter((name) => !name.includes('.'));

async function diagnosticsOf(name: string, bare: boolean) {
  const workspace = await Workspace.open({
    path: fileURLToPath(new URL(name, CORPORA)),
    inMemory: true,
    bare,
  });
  const found = [...workspace.diagnostics(), ...check(workspace)];
  await workspace.close();
  return new Set(found.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`));
}

test.each(names)('kb/base causes no diagnostic in %s', async (name) => {
  const without = await diagnosticsOf(name, true);
  expect([...(await diagnosticsOf(name, false))].filter((found) => !without.has(found))).toEqual([]);
});

import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { decode, encode } from '../../main/scs/encoding.ts';
import { tokenize } from '../../main/scs/lexer.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { formatted } from '../language/support.ts';
import { temporaryFolder } from '../support/folders.ts';
import { describeGraph, difference } from '../support/graph.ts';

const CORPORA = ['example-app', 'mobile-robots', 'scl-machine', 'metasystem', 'legislation', 'geography'];

async function graphOf(path: string): Promise<string[]> {
  const workspace = await Workspace.open({ path, inMemory: true });
  expect(workspace.diagnostics().filter(({ severity }) => severity === 'error')).toEqual([]);
  await workspace.close();
  return describeGraph(workspace.memory);
}

const tokensOf = (text: string) =>
  JSON.stringify(tokenize(text).map(({ start, end }) => text.slice(start, end)));

it.each(CORPORA)('%s keeps its graph and its comments when every file is formatted', async (corpus) => {
  const original = fileURLToPath(new URL(`../../../shared/corpus/${corpus}`, import.meta.url));
  const copy = temporaryFolder();
  cpSync(original, copy, { recursive: true });
  const files = readdirSync(copy, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.scsi?$/i.test(file),
  );
  let changed = 0;
  for (const file of files) {
    const { text, encoding } = decode(readFileSync(join(copy, file)), file);
    const once = formatted(text);
    expect(tokensOf(once), file).toBe(tokensOf(text));
    expect(formatted(once), file).toBe(once);
    writeFileSync(join(copy, file), encode(once, encoding));
    changed += Number(once !== text);
  }
  expect(changed).toBeGreaterThan(files.length / 2);
  expect(difference(await graphOf(copy), await graphOf(original))).toEqual({ missing: [], extra: [] });
});

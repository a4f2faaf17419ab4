import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Workspace } from '../../main/workspace/workspace.ts';
import { ostis, serve } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { describeGraph } from '../support/graph.ts';
import { WireClient } from '../support/wire-client.ts';

const PICTURE = Buffer.of(0xff, 0xd8, 0);
const SYSTEM = {
  'owl.scs': 'owl => nrel_photo: "file://owl.jpg" (* => nrel_format: format_jpg;; *);;',
  'owl.jpg': PICTURE,
};

it('writes contents beside the text, and warns where it has no folder for them', async () => {
  const [system, out] = [temporaryFolder(SYSTEM), join(temporaryFolder(), 'новая папка')];
  expect(await ostis('export', system, '--out', out)).toMatchObject({ code: 0, stderr: '' });
  const [text, picture, ...others] = readdirSync(out).sort();
  expect(others).toEqual([]);
  expect(readFileSync(join(out, text), 'utf8')).toContain(`owl => nrel_photo: "file://${picture}"`);
  expect(readFileSync(join(out, picture))).toEqual(PICTURE);
  expect((await ostis('export', system)).stderr).toMatch(
    /^Warning: Links whose content is not in the text.*: 1\.$/m,
  );
});

it('writes only what clients made with --runtime', async () => {
  const system = temporaryFolder(SYSTEM);
  const server = await serve(system, '--bare');
  const client = await WireClient.connect(server.url);
  await client.ask('create_elements_by_scs', ['owl => nrel_age: [^"int32:3"];;']);
  await client.close();
  await server.stop();
  expect(await ostis('export', system, '--runtime', '--bare')).toMatchObject({
    code: 0,
    stdout: 'owl => nrel_age: [^"int32:3"];;\n\n',
  });
});

it('warns of a folder among the sources, and names one that it cannot write', async () => {
  const system = temporaryFolder(SYSTEM);
  expect(await ostis('export', system, '--out', join(system, 'owl.jpg'))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Cannot write'),
  });
  expect((await ostis('export', system, '--out', join(system, 'copy'))).stderr).toContain(
    'is now one of the sources',
  );
});

it('adds no type keynode that the sources lack, and keeps the type that they give to `myself`', async () => {
  const text = 'myself <- sc_node_not_relation;; @a = alone;; empty = [* *];; myself -> [* *];;';
  const [system, out] = [temporaryFolder({ 'a.scs': text }), temporaryFolder()];
  await ostis('export', system, '--bare', '--out', out);
  const graphOf = async (path) =>
    describeGraph((await Workspace.open({ path, bare: true, inMemory: true })).memory);
  expect(await graphOf(out)).toEqual(await graphOf(system));
});

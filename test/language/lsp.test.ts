import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { OSTIS, serve } from '../support/cli.ts';
import { temporaryFolder, writeFiles } from '../support/folders.ts';
import { CITIES } from './support.ts';

async function startEditor(root: string | undefined, extra = {}) {
  const child = spawn(process.execPath, [OSTIS, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const published = new Map<string, any[]>();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
    published.set(uri, diagnostics);
  });
  connection.listen();
  const rootUri = root ? pathToFileURL(root).href : null;
  const { capabilities } = await connection.sendRequest<any>('initialize', {
    processId: null,
    rootUri,
    capabilities: {},
    ...extra,
  });
  await connection.sendNotification('initialized', {});
  let version = 0;
  return {
    child,
    connection,
    capabilities,
    uriOf: (file: string) => pathToFileURL(join(root!, file)).href,
    diagnostics: (uri: string) => expect.poll(() => published.get(uri), { timeout: 30_000 }),
    open: (uri: string, text: string) =>
      connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId: 'scs', version: ++version, text },
      }),
    change: (uri: string, text: string) =>
      connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text }],
      }),
    ask: (method: string, uri: string, params = {}) =>
      connection.sendRequest<any>(`textDocument/${method}`, { textDocument: { uri }, ...params }),
  };
}

const at = (line: number, character: number) => ({ position: { line, character } });
const edited = (text: string, edits: any[]) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);

it('serves an editor over stdio, and writes nothing', async () => {
  const root = join(temporaryFolder(), 'моя база');
  writeFiles(root, CITIES);
  const { child, connection, capabilities, uriOf, diagnostics, open, change, ask } = await startEditor(root);
  const uri = uriOf('kb/new.scs');

  await open(uri, 'brest <- concept_cty;;');
  await diagnostics(uri).toMatchObject([
    { code: 'near-miss', severity: 4, range: { start: { character: 9 } } },
  ]);
  const range = { start: at(0, 10).position, end: at(0, 10).position };
  const [fix] = await ask('codeAction', uri, { range, context: { diagnostics: [] } });
  expect(edited('brest <- concept_cty;;', fix.edit.changes[uri])).toBe('brest <- concept_city;;');

  await change(uri, 'brest <- горо');
  const { items } = await ask('completion', uri, at(0, 13));
  expect(items[0]).toMatchObject({ filterText: 'горо', textEdit: { newText: 'concept_city' } });

  const text = '// c\nbrest\n<-concept_city;;';
  await change(uri, text);
  await diagnostics(uri).toEqual([]);
  expect((await ask('hover', uri, at(2, 4))).contents.value).toContain('город');
  expect(await ask('definition', uri, at(2, 4))).toMatchObject({ uri: uriOf('kb/city.scs') });
  expect(await ask('references', uri, { ...at(2, 4), context: { includeDeclaration: true } })).toHaveLength(
    3,
  );
  expect(await ask('documentSymbol', uri)).toMatchObject([{ name: 'brest' }]);
  expect(await ask('foldingRange', uri)).toEqual([{ startLine: 1, endLine: 2 }]);
  expect(edited(text, await ask('formatting', uri, { options: {} }))).toBe(
    '// c\nbrest\n  <- concept_city;;\n',
  );
  const type = (name: string) => capabilities.semanticTokensProvider.legend.tokenTypes.indexOf(name);
  expect((await ask('semanticTokens/full', uri)).data).toEqual(
    [
      [0, 0, 4, type('comment'), 0],
      [2, 0, 2, type('operator'), 0],
      [0, 2, 12, type('class'), 0],
    ].flat(),
  );

  const { changes } = await ask('rename', uri, { ...at(2, 4), newName: 'concept_town' });
  expect(Object.keys(changes).sort()).toEqual(['kb/city.scs', 'kb/minsk.scs', 'kb/new.scs'].map(uriOf));
  await expect(ask('rename', uri, { ...at(2, 4), newName: 'minsk' })).rejects.toThrow(/in use already/);

  await connection.sendRequest('shutdown');
  const exited = once(child, 'exit');
  await connection.sendNotification('exit');
  expect((await exited)[0]).toBe(0);
  expect(readdirSync(root)).toEqual(['kb']);
});

it('runs beside a served workspace, and follows other texts and the disk', async () => {
  const root = temporaryFolder({ 'a.scs': 'x -> y;;' });
  await serve(root);
  const { uriOf, diagnostics, open, change } = await startEditor(root, { locale: 'ru' });
  await open(uriOf('a.scs'), 'x <- sc_node_class;;');
  await diagnostics(uriOf('a.scs')).toEqual([]);
  await open(uriOf('b.scs'), 'x <- sc_node_tuple;;');
  await diagnostics(uriOf('b.scs')).toMatchObject([
    { code: 'type-conflict', message: expect.stringMatching(/связка/) },
  ]);
  await change(uriOf('a.scs'), 'x <- concept_animl;;');
  await diagnostics(uriOf('b.scs')).toEqual([]);
  writeFiles(root, { 'c.scs': 'concept_animal -> cat;;' });
  await diagnostics(uriOf('a.scs')).toMatchObject([{ code: 'near-miss' }]);
});

it('works with no folder, and ends when the editor does', async () => {
  const { child, diagnostics, open } = await startEditor(undefined);
  await open('untitled:one', 'cat -> ;;');
  await diagnostics('untitled:one').toMatchObject([{ severity: 1 }]);
  const exited = once(child, 'exit');
  child.stdin.end();
  await exited;
});

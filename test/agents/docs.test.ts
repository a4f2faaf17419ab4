import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import * as api from 'ostis-workstation';
import { generateByScs } from '../../main/scs/generate.ts';
import { ScMemory } from '../../main/memory/memory.ts';
import { generateTypings } from '../../tools/build-typings.ts';
import { temporaryFolder, writeFiles } from '../support/folders.ts';
import { hostOf } from './host-support.ts';

const read = (file: string) => readFileSync(join(import.meta.dirname, '../..', file), 'utf8');
const quoted = (text: string) => [...text.matchAll(/`([^`]+)`/g)].map(([, name]) => name);

/** The test file of each table, in the order of the page. A test's title begins with the names that it covers. */
const DOCUMENTS = ['modules', 'agent-context', 'kpm', 'library', 'py-sc-client', 'py-sc-kpm'];
const TABLES = read('docs/api.md')
  .split('\n### ')
  .slice(1)
  .map((section) =>
    section
      .split('\n')
      .filter((line) => line.startsWith('| `'))
      .map((line) => line.split('|').slice(1, 3).map(quoted)),
  );

const EXAMPLES = Object.fromEntries(
  [...read('docs/agents.md').matchAll(/^```\w+\n(\/\/ (\S+)\n[^]*?)^```/gm)].map(([, text, file]) => [
    file,
    text,
  ]),
);

let typings: string;
beforeAll(async () => void (typings = await generateTypings()));

describe('the public API', () => {
  it('is what it was', async () => {
    const signatures = typings.replace(/^ *(\/\*\*[^]*?\*\/|\/\/.*|#private;)\n/gm, '');
    await expect(signatures).toMatchFileSnapshot('public-api.snapshot.txt');
    const values = [...typings.slice(typings.lastIndexOf('export {')).matchAll(/^ +(\w+),$/gm)].map(
      ([, name]) => name,
    );
    expect(Object.keys(api).sort()).toEqual(values.sort());
  });

  it.each(DOCUMENTS)('has a test for each name in the table of %s', (document) => {
    const titles = [...read(`test/agents/names/${document}.test.ts`).matchAll(/^it\('(.+?): /gm)];
    const inTable = TABLES[DOCUMENTS.indexOf(document)].flatMap(([theirs]) => theirs);
    expect(inTable.sort()).toEqual(titles.flatMap(([, names]) => names.split(', ')).sort());
  });

  it('has types that need nothing else, for every name in the tables and for the examples', () => {
    const uses = TABLES.flat()
      .flatMap(([, ours]) => ours)
      .map((name, index) => {
        const [owner, member] = name.startsWith('Sc') ? name.split('.') : ['ScAgentContext', name];
        const type = `api.${owner}${owner === 'ScWaiter' ? '<unknown>' : ''}`;
        const isOfValue = member && member in Object(api[owner as keyof typeof api]);
        if (isOfValue) return `api.${name};`;
        return member
          ? `type T${index} = ${type}['${member}'];`
          : `import type { ${owner} as T${index} } from 'ostis-workstation';`;
      });
    const modules = Object.entries(EXAMPLES).filter(([file]) => file.endsWith('/index.ts'));
    const files = {
      ...Object.fromEntries(modules),
      'api.d.ts': typings,
      'uses.ts': `import * as api from 'ostis-workstation';\n${uses.join('\n')}`,
    };
    const root = temporaryFolder(files);
    const program = ts.createProgram(
      Object.keys(files).map((file) => join(root, file)),
      {
        strict: true,
        noImplicitOverride: true,
        skipDefaultLibCheck: true,
        types: [],
        lib: ['lib.es2022.d.ts'],
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.Preserve,
        paths: { 'ostis-workstation': [join(root, 'api.d.ts')] },
      },
    );
    const faults = ts
      .getPreEmitDiagnostics(program)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    expect(faults).toEqual([]);
  });
});

describe('the examples of docs/agents.md', () => {
  it('run as modules', async () => {
    const memory = new ScMemory();
    generateByScs(memory, EXAMPLES['kb/cities.scs']);
    const { host, run, textsOf, lines } = await hostOf(EXAMPLES, { memory });
    expect(host.agents().map(({ state }) => state)).toEqual(Array(5).fill('subscribed'));
    expect(textsOf(await run('action_sum_population concept_city'))).toEqual(['2341023']);
    expect(textsOf(await run('action_report'))).toEqual(['2341023 people']);
    expect(textsOf(await run('action_count concept_city'))).toEqual(['2']);
    generateByScs(
      memory,
      'concept_city -> grodno;; command_echo -> order;; order -> rrel_1: minsk;; command_initiated -> order;;',
    );
    await vi.waitFor(() => expect(lines()).toContain('New city: grodno'));
    await vi.waitFor(() => expect(memory.events.queue.isIdle).toBe(true));
    expect(textsOf(await run('action_count sc_result_ok'))).toEqual(['1']);
  });

  it('include a unit test that passes', async () => {
    // Run as a module of its own, which gives it the API without an install.
    const { host, root } = await hostOf({});
    writeFiles(root, {
      ...EXAMPLES,
      'modules/unit/index.ts':
        "import '../population/population.test.ts'; import { ScModule } from 'ostis-workstation'; export default new ScModule();",
    });
    await host.reload();
    expect(host.modules().at(-1)).toMatchObject({ name: 'unit', state: 'running', problems: [] });
  });
});

// node test/bench/language.ts FOLDER [--files 200] [--json]
// Times the language service on a spread of the folder's SCs files, each with an unsaved sentence added.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { LanguageService } from '../../main/language/service.ts';
import { SourceText } from '../../main/scs/source-text.ts';
import { WorkspaceProject } from '../../main/workbench/language/workspace-project.ts';
import { isBaseFile } from '../../main/workspace/location.ts';
import { Workspace } from '../../main/workspace/workspace.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { files: { type: 'string', default: '200' }, json: { type: 'boolean', default: false } },
});
if (positionals.length !== 1 || !(Number(values.files) > 0)) {
  console.error('Usage: language.ts FOLDER [--files N] [--json]');
  process.exit(2);
}

const data = mkdtempSync(join(tmpdir(), 'ostis-bench-'));
const workspace = await Workspace.open({ path: positionals[0], data });
const service = new LanguageService(new WorkspaceProject(workspace));
const sources = workspace.sourceFiles().filter((file) => /\.scs$/i.test(file) && !isBaseFile(file));
const step = Math.ceil(sources.length / Number(values.files));
const timings = new Map<string, number[]>();

for (const file of sources.filter((_, index) => index % step === 0)) {
  const saved = workspace.textOf(file)!;
  // Every question gets a text of its own, as after a keystroke, so that nothing parsed is used twice.
  const time = (name: string, before: string, after: string, ask: (...at: [any, any, 'ru']) => unknown) => {
    const text = `${saved}\n${before}${after} // ${name}`;
    const offset = saved.length + 1 + before.length;
    const position = new SourceText(file, text).place(offset, offset);
    const start = performance.now();
    ask.call(service, { file, text }, position, 'ru');
    timings.set(name, [...(timings.get(name) ?? []), performance.now() - start]);
  };
  time('diagnostics', 'fresh_element => nrel_main_itdf: [x];;', '', service.diagnostics);
  time('completion, nothing typed', 'fresh_element -> ', '', service.complete);
  time('completion, by name', 'fresh_element => nrel_', '', service.complete);
  time('completion, by Russian name', 'fresh_element <- ра', '', service.complete);
  time('highlighting', '', '', service.highlights);
  time('hover', 'fresh_element => nrel_main', '_idtf: [x];;', service.hover);
  time('definition', 'fresh_element => nrel_main', '_idtf: [x];;', service.definition);
  service.close(file);
}
await workspace.close();
rmSync(data, { recursive: true });

const rows = [...timings].map(([work, times]) => {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => Number(sorted[Math.floor((sorted.length - 1) * share)].toFixed(1));
  return { work, medianMs: at(0.5), p95Ms: at(0.95), slowestMs: at(1) };
});
if (values.json) console.log(JSON.stringify(rows));
else console.table(rows);

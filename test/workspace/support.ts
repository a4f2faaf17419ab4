import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { findByIdentifier } from '../../main/memory/identifiers.ts';
import { findConnector } from '../../main/memory/iterators.ts';
import { ScType, type ScAddr } from '../../main/memory/sc-type.ts';
import { generateByScs } from '../../main/scs/generate.ts';
import type { SyncReport, WorkspaceOptions } from '../../main/workspace/types.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { temporaryFolder, writeFiles, type Files } from '../support/folders.ts';
import { describeGraph } from '../support/graph.ts';

type Options = Partial<WorkspaceOptions>;

/** A workspace in a temporary folder, with short ways to edit it and to ask it. */
export class Bench {
  readonly root: string;
  workspace!: Workspace;
  private options: Options;

  static async open(files: Files = {}, options: Options = {}): Promise<Bench> {
    const bench = new Bench(temporaryFolder(files), options);
    await bench.reopen();
    onTestFinished(() => bench.workspace.close());
    return bench;
  }

  constructor(root: string, options: Options) {
    this.root = root;
    this.options = options;
  }

  get memory() {
    return this.workspace.memory;
  }

  async reopen(options: Options = {}): Promise<SyncReport> {
    await this.workspace?.close();
    this.options = { bare: true, ...this.options, ...options };
    this.workspace = await Workspace.open({
      ...this.options,
      path: join(this.root, this.options.path ?? ''),
    });
    return this.workspace.opening;
  }

  /** `undefined` deletes. */
  write(files: Record<string, Files[string] | undefined>): void {
    for (const [file, content] of Object.entries(files)) {
      if (content === undefined) rmSync(join(this.root, file), { recursive: true, force: true });
      else writeFiles(this.root, { [file]: content });
    }
  }

  save(files: Record<string, Files[string] | undefined>): Promise<SyncReport> {
    this.write(files);
    return this.workspace.sync(Object.keys(files));
  }

  /** Adds facts as an agent would. */
  run(text: string): void {
    generateByScs(this.memory, text);
    this.memory.commit();
  }

  addr(name: string): ScAddr {
    return findByIdentifier(this.memory, name);
  }

  typeOf(name: string): ScType {
    return this.memory.typeOf(this.addr(name));
  }

  textOf(name: string): string {
    return this.memory.contents.textOf(this.addr(name));
  }

  arc(source: string, target: string | ScAddr): ScAddr {
    return findConnector(
      this.memory,
      this.addr(source),
      0,
      typeof target === 'string' ? this.addr(target) : target,
    );
  }

  /** Hangs a run-time arc from `note` on an element. */
  annotate(element: ScAddr): ScAddr {
    this.run('note <- sc_node;;');
    return this.memory.generateConnector(ScType.ConstPermPosArc, this.addr('note'), element);
  }

  problems(): string[] {
    return this.workspace.diagnostics().map(({ file, line, code }) => `${file}:${line} ${code}`);
  }

  graph(): string[] {
    return describeGraph(this.memory);
  }

  async cleanBuild(): Promise<Bench> {
    const clean = new Bench(this.root, { ...this.options, inMemory: true, watch: false });
    await clean.reopen();
    return clean;
  }
}

import { join, posix } from 'node:path';
import { endScope, requireModule, RunningModule, withinTime } from '../../runtime/running-module.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { Scope } from '../../runtime/scope.ts';
import { containModules } from '../containment.ts';
import type { Prepared } from '../hosted-module.ts';
import { InProcessModule } from '../in-process-module.ts';
import { compileModule, type CompiledModule } from './compile.ts';
import { evaluateModule } from './evaluate.ts';
import { StackMapper } from './stack.ts';

const CODE_FILE = /\.([cm]?[jt]sx?|json)$/;

/** A module in TypeScript or JavaScript, from `modules/NAME`. */
export class ScriptModule extends InProcessModule {
  readonly kind = 'script';
  readonly entry: string;
  imports: readonly string[] = [];
  readonly #root: string;
  #lastGood: CompiledModule | undefined;
  #compiles = true;

  constructor(runtime: Runtime, name: string, owner: () => number, root: string, entry: string) {
    super(runtime, name, owner);
    this.#root = root;
    this.entry = entry;
  }

  /** Code that does not compile may be waiting for a file that is not there yet, anywhere. */
  dependsOn(file: string): boolean {
    if (!this.#compiles && (CODE_FILE.test(file) || file.startsWith(`${posix.dirname(this.entry)}/`)))
      return true;
    return this.imports.some((input) => input === file || input.startsWith(`${file}/`));
  }

  async prepare(force: boolean): Promise<Prepared | undefined> {
    const compilation = await compileModule(this.#root, this.entry);
    this.#compiles = 'compiled' in compilation;
    if ('problems' in compilation) {
      const broken = compilation.problems.flatMap(({ place }) => place?.file ?? []);
      this.imports = [...new Set([...this.imports, ...broken])];
      const isNews = JSON.stringify(compilation.problems) !== JSON.stringify(this.startProblems);
      if (isNews || force) this.failWith(compilation.problems);
      return undefined;
    }
    const { compiled } = compilation;
    this.imports = compiled.inputs;
    const isSame = compiled.code === this.#lastGood?.code && compiled.sourceMap === this.#lastGood.sourceMap;
    if (isSame && !force && this.state === 'running') return void (this.startProblems = []);
    const next = await this.#evaluate(compiled);
    return next && { loadOrder: next.module.loadOrder, start: () => this.#start(next, compiled) };
  }

  async #start(next: RunningModule, compiled: CompiledModule): Promise<void> {
    const lastGood = this.#lastGood;
    if (await this.replaceWith(next, lastGood && (() => this.#evaluate(lastGood)))) this.#lastGood = compiled;
  }

  async #evaluate({ code, sourceMap }: CompiledModule): Promise<RunningModule | undefined> {
    const mapper = new StackMapper(sourceMap);
    const scope = new Scope(this.runtime, this.name, mapper);
    containModules(this.runtime);
    try {
      const exported = evaluateModule(code, mapper.scriptName, join(this.#root, this.entry), scope);
      return new RunningModule(scope, requireModule(await withinTime(exported, this.entry)));
    } catch (error) {
      endScope(scope, 'failed');
      this.failToLoad(error, scope);
      return undefined;
    }
  }
}

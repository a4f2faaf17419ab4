import { resolveIdentifier } from '../../memory/identifiers.ts';
import { ScAgentContext } from '../api/agent-context.ts';
import { ScAgentBuilder, ScModule, type AgentDeclaration } from '../api/module.ts';
import type { Placement } from './agent-entry.ts';
import { AgentError } from './failure.ts';
import { words, type StopCause } from './messages.ts';
import { ModuleFacts } from './module-facts.ts';
import type { Scope } from './scope.ts';
import { SpecificationWriter } from './specification-writer.ts';

const START_SECONDS = 30;
const SHUTDOWN_SECONDS = 3;

export function requireModule(exported: unknown): ScModule {
  if (exported instanceof ScModule) return exported;
  if (typeof exported === 'function' && exported.prototype instanceof ScModule) {
    throw new AgentError('not-a-module', words.exportedClass(exported.name));
  }
  const message = exported instanceof ScAgentBuilder ? words.unfinishedBuild : words.noDefaultExport;
  throw new AgentError('not-a-module', message);
}

/** A module's code may wait for something that never comes, and must not hold up the others for ever. */
export async function withinTime<T>(
  work: T,
  what: string,
  seconds: number = START_SECONDS,
): Promise<Awaited<T>> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new AgentError('too-slow', words.tooSlow(what, seconds))),
      seconds * 1000,
    );
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** An `ScModule` at work in its scope. */
export class RunningModule {
  readonly scope: Scope;
  readonly module: ScModule;
  #context: ScAgentContext | undefined;

  constructor(scope: Scope, module: ScModule) {
    this.scope = scope;
    this.module = module;
  }

  /** If it throws, the scope has ended. `owner` marks the facts that the module's builders write. */
  async start(owner: number): Promise<void> {
    const { scope, module } = this;
    const { memory, agents } = scope.runtime;
    try {
      for (const [name, type] of module.declaredKeynodes)
        scope.keynodes.add(resolveIdentifier(memory, name, type));
      const context = scope.enter(() => new ScAgentContext());
      if (module.initialize)
        await withinTime(
          scope.enter(() => module.initialize!(context)),
          'initialize',
        );
      this.#context = context;
      scope.isStarting = false;
      const facts = new ModuleFacts(memory, owner);
      const placements = module.declaredAgents.map((declaration) => this.#placementOf(declaration, facts));
      // What earlier code wrote must be gone before any specification is read.
      for (const { prepare } of placements) ignoringFaults(prepare);
      facts.sweep();
      module.declaredAgents.forEach(({ agentClass }, index) =>
        agents.declare(scope, agentClass, placements[index]),
      );
    } catch (error) {
      await this.stop('failed');
      throw error;
    }
  }

  async stop(cause: StopCause): Promise<void> {
    const { scope, module } = this;
    const { runtime } = scope;
    const context = this.#context;
    runtime.agents.removeAll(scope);
    try {
      if (context && module.shutdown) {
        await withinTime(
          scope.enter(() => module.shutdown!(context)),
          'shutdown',
          SHUTDOWN_SECONDS,
        );
      }
    } catch (error) {
      scope.report(error);
    }
    endScope(scope, cause);
  }

  #placementOf({ agentClass, element, specification }: AgentDeclaration, facts: ModuleFacts): Placement {
    if (!specification) return { element };
    const implementation = specification.implementation ?? agentClass.name;
    const writer = new SpecificationWriter(this.scope.runtime.memory, facts, specification, implementation);
    return { implementation, prepare: () => writer.write() };
  }
}

/** Ends all that the scope began, and fails the actions that its agents have not finished. */
export function endScope(scope: Scope, cause: StopCause): void {
  const { runtime, name } = scope;
  runtime.agents.removeAll(scope);
  scope.dispose();
  const reason = words.interrupted(name, cause);
  const count = runtime.actions.interrupt(scope, reason);
  if (count > 0) runtime.write('warning', name, words.interruptedCount(count, reason));
}

function ignoringFaults(work: (() => void) | undefined): void {
  try {
    work?.();
  } catch {
    // The same fault comes again when the agent is read, and then makes that agent alone faulty.
  }
}

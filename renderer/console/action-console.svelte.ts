import { SvelteMap } from 'svelte/reactivity';
import type { Localized } from '../../main/scs/diagnostic.ts';
import type { ActionOutcome, ActionRequest, ActionTrace } from '../../main/workbench/api/actions.ts';
import { toFailure } from '../../main/workbench/api/protocol.ts';
import { live, remembered, request } from '../shell/index.ts';
import { lineOf } from './action-line.ts';
import { argumentsOf, draftsOf, isBadNumber, type Draft } from './argument-drafts.ts';

const LONGEST_HISTORY = 100;
/** As many as the engine keeps traces of. */
const KEPT_RUNS = 100;
export const LONGEST_TIMEOUT_S = 3600;

export interface Run {
  request: ActionRequest;
  timeoutMs: number;
  /** Milliseconds since 1970. */
  sentAt: number;
  timedOut?: boolean;
}

type Selection =
  | { kind: 'action'; action: number }
  | { kind: 'waiting'; run: Run }
  | { kind: 'refused'; request: ActionRequest; message: Localized };

/** What is typed, what was run and what is shown. It outlives the panel, which may be closed. */
class ActionConsole {
  readonly actions = live(() => request('actions.list', {}), 'actions.changed');
  readonly mode = remembered<'line' | 'form'>('actions.mode', 'line');
  readonly line = remembered('actions.line', '');
  readonly formClass = remembered('actions.formClass', '');
  readonly drafts = remembered<Draft[]>('actions.drafts', []);
  readonly timeoutS = remembered('actions.timeout', 5);
  /** Lines, oldest first. */
  readonly history = remembered<string[]>('actions.history', []);
  readonly #last = remembered<ActionRequest | null>('actions.last', null);
  readonly #runs = new SvelteMap<number, Run>();
  selection: Selection | undefined = $state.raw();

  /** While the answer is awaited, the action is known only from the list. */
  get shownAction(): number | undefined {
    const { selection } = this;
    if (selection?.kind !== 'waiting') return selection?.kind === 'action' ? selection.action : undefined;
    const newest = this.actions.value?.find(({ origin }) => origin === 'console');
    return newest && newest.startedAt >= selection.run.sentAt ? newest.action : undefined;
  }

  get canRun(): boolean {
    if (this.mode.value === 'line') return this.line.value.trim() !== '';
    return this.formClass.value.trim() !== '' && !this.drafts.value.some(isBadNumber);
  }

  get canRunLast(): boolean {
    return this.#last.value !== null;
  }

  runOf(action: number): Run | undefined {
    const { selection } = this;
    const isAwaited = selection?.kind === 'waiting' && action === this.shownAction;
    return isAwaited ? selection.run : this.#runs.get(action);
  }

  select(action: number): void {
    this.selection = { kind: 'action', action };
  }

  prepare(line: string): void {
    this.mode.value = 'line';
    this.line.value = line;
  }

  /** Carries the action over from the line to the form or back, unless that would lose its line breaks. */
  async switchTo(mode: 'line' | 'form'): Promise<void> {
    const lineOfForm = lineOf(this.#formRequest());
    const line = this.line.value.trim();
    if (mode === 'line') {
      if (this.canRun) this.line.value = lineOfForm.includes('\n') ? '' : lineOfForm;
    } else if (line !== '' && line !== lineOfForm) {
      const { actionClass, arguments: given = [] } = await request('actions.parseLine', { line });
      this.formClass.value = actionClass;
      this.drafts.value = draftsOf(given);
    }
    this.mode.value = mode;
  }

  async runTyped(): Promise<void> {
    if (!this.canRun) return;
    const isForm = this.mode.value === 'form';
    await this.perform(
      isForm ? this.#formRequest() : await request('actions.parseLine', { line: this.line.value }),
    );
  }

  async runLast(): Promise<void> {
    if (this.#last.value) await this.perform(this.#last.value);
  }

  /** An action that somebody else started is repeated on the very same elements. */
  async runAgain({ action, actionClass, arguments: given }: ActionTrace): Promise<void> {
    await this.perform(
      this.runOf(action)?.request ?? {
        actionClass: actionClass?.label ?? '',
        arguments: given.map(({ addr, role }) => ({ kind: 'address', addr, role: role || undefined })),
      },
    );
  }

  /** It always ends: a lost connection or a restart of the engine is a refusal too. */
  async perform(action: ActionRequest, timeoutMs = this.timeoutS.value * 1000): Promise<ActionOutcome> {
    const run: Run = { request: action, timeoutMs, sentAt: Date.now() };
    const waiting: Selection = { kind: 'waiting', run };
    this.selection = waiting;
    this.#addToHistory(action);
    const outcome = await request('actions.perform', { ...action, timeoutMs }).catch(
      (error): ActionOutcome => ({ kind: 'refused', message: toFailure(error).message }),
    );
    if (outcome.kind === 'performed')
      this.#keep(outcome.trace.action, { ...run, timedOut: outcome.timedOut });
    if (this.selection === waiting) {
      if (outcome.kind === 'performed') this.select(outcome.trace.action);
      else this.selection = { ...outcome, request: action };
    }
    return outcome;
  }

  #formRequest(): ActionRequest {
    return { actionClass: this.formClass.value.trim(), arguments: argumentsOf(this.drafts.value) };
  }

  #addToHistory(action: ActionRequest): void {
    this.#last.value = action;
    const line = lineOf(action);
    if (line.includes('\n')) return;
    this.history.value = [...this.history.value.filter((old) => old !== line), line].slice(-LONGEST_HISTORY);
  }

  #keep(action: number, run: Run): void {
    this.#runs.set(action, run);
    if (this.#runs.size > KEPT_RUNS) this.#runs.delete(this.#runs.keys().next().value!);
  }
}

let instance: ActionConsole | undefined;

/** Made at its first use, when the remembered values have been loaded. */
export function actionConsole(): ActionConsole {
  return (instance ??= new ActionConsole());
}

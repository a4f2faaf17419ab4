import { ScError } from '../../memory/errors.ts';
import { findByIdentifier } from '../../memory/identifiers.ts';
import { isMember } from '../../memory/iterators.ts';
import { DEFAULT_WAIT_MS, waitTimeOf } from '../runtime/arguments.ts';
import { isCommandIn, moveCommand, resolveClass, resultOf } from '../runtime/life-cycle.ts';
import { waitFor, watchMembership } from '../runtime/waiting.ts';
import { ScStructure } from './sets.ts';
import { ScTask } from './task.ts';
import { ScResult } from './values.ts';

/** A command: it moves from `command_initiated` through `command_in_progress` to `command_finished`. */
export class ScCommand extends ScTask {
  isInProgress(): boolean {
    return isCommandIn(this.access.memory, 'command_in_progress', this.addr);
  }

  isFinished(): boolean {
    return isCommandIn(this.access.memory, 'command_finished', this.addr);
  }

  /** Initiates the command, and returns at once. */
  run(): this {
    if (
      isCommandIn(this.access.memory, 'command_initiated', this.addr) ||
      this.isInProgress() ||
      this.isFinished()
    ) {
      throw new ScError(
        'wrong-state',
        'run: the command has been run already. Generate a new one to run it again.',
      );
    }
    this.access.write((memory) => moveCommand(memory, this.addr, 'command_initiated'));
    return this;
  }

  /** True when the command is finished. False if the time, 5,000 ms by default, runs out. */
  runAndWait(timeoutMs: number = DEFAULT_WAIT_MS): Promise<boolean> {
    waitTimeOf(timeoutMs, 'runAndWait: the time');
    return this.run().wait(timeoutMs);
  }

  /** True at once if the command is finished already. */
  async wait(timeoutMs: number = DEFAULT_WAIT_MS): Promise<boolean> {
    const { scope } = this.access;
    const time = waitTimeOf(timeoutMs, 'wait: the time');
    if (this.isFinished()) return true;
    const finished = this.access.write((memory) => resolveClass(memory, 'command_finished'));
    return (await waitFor(scope, time, watchMembership(scope, finished, this.addr))) === true;
  }

  /** Undefined until the command is finished. */
  getResult(): ScStructure | undefined {
    const result = resultOf(this.access.memory, this.addr);
    return result === 0 ? undefined : new ScStructure(this.access, result);
  }

  /** Undefined until the command is finished. */
  getResultCode(): ScResult | undefined {
    const { memory } = this.access;
    const result = resultOf(memory, this.addr);
    return Object.values(ScResult).find((code) => isMember(memory, findByIdentifier(memory, code), result));
  }
}

import { ScError } from '../../memory/errors.ts';
import { isMember } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import * as bits from '../../memory/sc-type.ts';
import { DEFAULT_WAIT_MS, waitTimeOf } from '../runtime/arguments.ts';
import {
  classOfAction,
  finishAction,
  isFinished,
  resultOf,
  stateWaitingTime,
  waitingTimeLinkOf,
} from '../runtime/life-cycle.ts';
import { addMember } from '../runtime/relations.ts';
import { waitFor, watchMembership } from '../runtime/waiting.ts';
import { ScStructure } from './sets.ts';
import { ScTask } from './task.ts';
import { ScResult, type ScAddr, type ScElement } from './values.ts';

const wrongState = (message: string): ScError => new ScError('wrong-state', message);

/** An action, for the one who asks for it and for the agent that performs it. */
export class ScAction extends ScTask {
  #collected: ScAddr = 0;

  /** @internal The result so far, which is attached when the action is finished. */
  get collected(): ScAddr {
    return this.#collected;
  }

  /** 0 if it has none. */
  getClass(): ScAddr {
    return classOfAction(this.access.memory, this.addr);
  }

  isInitiated(): boolean {
    return isMember(this.access.memory, Keynodes.action_initiated, this.addr);
  }

  isFinished(): boolean {
    return isFinished(this.access.memory, this.addr);
  }

  isFinishedSuccessfully(): boolean {
    return isMember(this.access.memory, Keynodes.action_finished_successfully, this.addr);
  }

  isFinishedUnsuccessfully(): boolean {
    return isMember(this.access.memory, Keynodes.action_finished_unsuccessfully, this.addr);
  }

  isFinishedWithError(): boolean {
    return isMember(this.access.memory, Keynodes.action_finished_with_error, this.addr);
  }

  /** Puts the action in `action_initiated`, or in another class that its agents listen to. */
  initiate(initiationClass: ScElement = Keynodes.action_initiated): this {
    const holder = this.access.element(initiationClass, 'initiate: the class');
    this.#requireUnfinished('initiate');
    if (isMember(this.access.memory, holder, this.addr)) {
      throw wrongState(
        'initiate: the action has been initiated already. Generate a new one to run it again.',
      );
    }
    this.access.write((memory) => addMember(memory, holder, this.addr));
    return this;
  }

  /** True when the action is finished, however it ended. False if the time, 5,000 ms by default, runs out. */
  initiateAndWait(timeoutMs: number = DEFAULT_WAIT_MS): Promise<boolean> {
    waitTimeOf(timeoutMs, 'initiateAndWait: the time');
    this.access.write((memory) => {
      stateWaitingTime(memory, this.addr, timeoutMs);
      this.initiate();
    });
    return this.wait(timeoutMs);
  }

  /** Waits until the action is in `action_finished`, or in another class. True at once if it is there already. */
  async wait(
    timeoutMs: number = DEFAULT_WAIT_MS,
    reactionClass: ScElement = Keynodes.action_finished,
  ): Promise<boolean> {
    const { memory, scope } = this.access;
    const time = waitTimeOf(timeoutMs, 'wait: the time');
    const holder = this.access.element(reactionClass, 'wait: the class');
    if (isMember(memory, holder, this.addr)) return true;
    return (await waitFor(scope, time, watchMembership(scope, holder, this.addr))) === true;
  }

  /** How many milliseconds the one who asked will wait, or 0 if that is not stated. */
  getMaxCustomerWaitingTime(): number {
    const { memory } = this.access;
    const link = waitingTimeLinkOf(memory, this.addr);
    return link === 0 ? 0 : Number(memory.contents.textOf(link)) || 0;
  }

  /** Starts the result anew, with these elements. */
  formResult(...elements: ScElement[]): this {
    this.#requireUnfinished('formResult');
    const members = elements.map((element, index) =>
      this.access.element(element, `formResult: argument ${index + 1}`),
    );
    this.access.write((memory) => {
      const result = memory.generateNode(bits.ScType.ConstNodeStructure);
      for (const member of new Set(members)) addMember(memory, result, member);
      if (!members.includes(this.#collected)) memory.erase(this.#collected);
      this.#collected = result;
    });
    return this;
  }

  /** Adds elements to the result. */
  updateResult(...elements: ScElement[]): this {
    this.#requireUnfinished('updateResult');
    const members = elements.map((element, index) =>
      this.access.element(element, `updateResult: argument ${index + 1}`),
    );
    if (!this.access.memory.exists(this.#collected)) this.formResult();
    new ScStructure(this.access, this.#collected).append(...members);
    return this;
  }

  /** Makes a structure of your own the result, and erases the node of the one before. */
  setResult(structure: ScElement): this {
    this.#requireUnfinished('setResult');
    const result = this.access.element(structure, 'setResult: the structure');
    if (result !== this.#collected) this.access.write((memory) => memory.erase(this.#collected));
    this.#collected = result;
    return this;
  }

  getResult(): ScStructure {
    if (!this.isFinished()) {
      throw wrongState(
        'getResult: the action is not finished. Await initiateAndWait(), and check that it gave true.',
      );
    }
    const result = resultOf(this.access.memory, this.addr);
    if (result === 0) throw wrongState('getResult: the action was finished without a result.');
    return new ScStructure(this.access, result);
  }

  finishSuccessfully(): ScResult {
    this.#finish('finishSuccessfully', Keynodes.action_finished_successfully);
    return ScResult.Ok;
  }

  finishUnsuccessfully(): ScResult {
    this.#finish('finishUnsuccessfully', Keynodes.action_finished_unsuccessfully);
    return ScResult.Error;
  }

  finishWithError(): ScResult {
    this.#finish('finishWithError', Keynodes.action_finished_with_error);
    return ScResult.Error;
  }

  /** Finishes with an outcome class of your own, or with none. It suits an action that another class initiated, too. */
  finish(outcomeClass?: ScElement): ScResult {
    const outcome = outcomeClass === undefined ? 0 : this.access.element(outcomeClass, 'finish: the class');
    this.#finish('finish', outcome);
    return ScResult.Ok;
  }

  #finish(call: string, outcome: ScAddr): void {
    this.#requireUnfinished(call);
    if (call !== 'finish' && !this.isInitiated())
      throw wrongState(`${call}: the action has not been initiated.`);
    const attached = resultOf(this.access.memory, this.addr);
    if (attached !== 0 && this.#collected !== 0 && attached !== this.#collected) {
      throw wrongState(`${call}: the action has another result already.`);
    }
    this.access.write((memory) => finishAction(memory, this.addr, outcome, this.#collected));
  }

  #requireUnfinished(call: string): void {
    if (!this.access.memory.exists(this.addr)) throw wrongState(`${call}: the action has been erased.`);
    if (this.isFinished()) throw wrongState(`${call}: the action has been finished already.`);
  }
}

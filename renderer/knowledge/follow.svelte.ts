import { untrack } from 'svelte';
import { on, onReady } from '../shell/index.ts';

export interface Followed<Value> {
  /** The same object for as long as the answer is the same. */
  readonly value: Value | undefined;
  readonly error: unknown;
}

/**
 * Keeps an answer about memory current while a component lives. It asks again when the parameters or memory
 * change, one request at a time. While `parameters` gives nothing, as for a hidden view, it asks nothing.
 */
export function follow<Params, Value>(
  parameters: () => Params | undefined,
  ask: (params: Params) => Promise<Value>,
): Followed<Value> {
  let value: Value | undefined = $state.raw();
  let error: unknown = $state.raw();
  let lastAnswer: string | undefined;
  let [isAsking, isStale, isEnded] = [false, false, false];
  const question = $derived(JSON.stringify(parameters()));

  async function refresh(): Promise<void> {
    isStale = true;
    if (isAsking) return;
    isAsking = true;
    while (isStale && !isEnded && question !== undefined) {
      isStale = false;
      await askOnce(JSON.parse(question));
    }
    isAsking = false;
  }

  async function askOnce(params: Params): Promise<void> {
    try {
      const answer = await ask(params);
      const text = JSON.stringify(answer);
      if (text !== lastAnswer) value = answer;
      [lastAnswer, error] = [text, undefined];
    } catch (cause) {
      [value, lastAnswer, error] = [undefined, undefined, cause];
    }
  }

  $effect(() => {
    if (question !== undefined) return untrack(() => onReady(refresh));
  });
  $effect(() => on('knowledge.changed', refresh));
  $effect(() => () => (isEnded = true));

  return {
    get value() {
      return value;
    },
    get error() {
      return error;
    },
  };
}

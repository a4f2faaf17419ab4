import { messageOf } from '../../memory/errors.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import { generateByScs } from '../../scs/generate.ts';
import { parse } from '../../scs/parser.ts';
import { overLimit } from '../limits.ts';
import type { Session } from '../session.ts';
import { BatchBudget, type Answer, type ItemError } from './answer.ts';
import { asAddress, asObject, asString, mapList, RequestError } from './fields.ts';
import { parseAnswer } from './rule-tree.ts';

/** The texts are given no file reader, so nothing in them can read a file. */
export function createElementsByScs(payload: unknown, { memory, limits }: Session): Answer {
  const budget = new BatchBudget(limits);
  const errors: ItemError[] = [];
  const outcomes = mapList(payload, 'payload', readText).map(({ text, structure }, ref) => {
    budget.beginItem();
    try {
      if (separatorsIn(text) > limits.scsSeparators)
        throw new RequestError(overLimit(limits, 'scsSeparators'));
      generateByScs(memory, text, structure);
      return 1;
    } catch (error) {
      errors.push({ ref, message: budget.spend(messageOf(error)) });
      return 0;
    }
  });
  return { payload: JSON.stringify(outcomes), errors };
}

export function parseScs(payload: unknown, { limits }: Session): Answer {
  const texts = mapList(payload, 'payload', (text) => asString(text, 'a text'));
  // An empty text has a tree too, so it counts as one character.
  const characters = texts.reduce((sum, text) => sum + (text.length || 1), 0);
  if (characters > limits.parseCharacters) throw new RequestError(overLimit(limits, 'parseCharacters'));
  return { payload: JSON.stringify(texts.map((text) => parseAnswer(parse(text)))) };
}

function separatorsIn(text: string): number {
  const separator = /[;:(]/g;
  let count = 0;
  while (separator.test(text)) count++;
  return count;
}

function readText(item: unknown): { text: string; structure: ScAddr } {
  if (typeof item === 'string') return { text: item, structure: 0 };
  const { scs, output_structure } = asObject(item, 'a text that is not a string');
  return { text: asString(scs, '"scs"'), structure: asAddress(output_structure ?? 0, '"output_structure"') };
}

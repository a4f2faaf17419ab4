// The one-line form of an action, as it is written and completed. The engine reads it.
import type { ActionArgument, ActionRequest } from '../../main/workbench/api/actions.ts';

function spell(argument: ActionArgument): string {
  switch (argument.kind) {
    case 'element':
      return argument.identifier;
    case 'address':
      return `#${argument.addr}`;
    case 'number':
      return String(argument.value);
    case 'text':
      return `[${argument.text.replace(/[\\[\]]|^\*/g, '\\$&')}]`;
    case 'scs':
      return `[*${argument.text}*]`;
  }
}

/** Roles are left out if they are just `rrel_1`, `rrel_2` and so on, in that order. */
export function argumentsLine(given: ActionArgument[] = []): string {
  const isPlain = given.every(({ role }, index) => !role || role === `rrel_${index + 1}`);
  return given.map((one) => (one.role && !isPlain ? `${one.role}:${spell(one)}` : spell(one))).join(' ');
}

export function lineOf({ actionClass, arguments: given }: ActionRequest): string {
  return `${actionClass} ${argumentsLine(given)}`.trim();
}

export interface Word {
  start: number;
  end: number;
  /** The part before the caret. */
  typed: string;
  isFirst: boolean;
}

/** The name at the caret, without its role. There is none inside brackets. */
export function wordAt(line: string, caret: number): Word | undefined {
  const before = line.slice(0, caret);
  const outsideBrackets = before.replace(/\[\*[^]*?\*\]|\[(?!\*)(?:\\.|[^\]\\])*\]/g, '');
  if (outsideBrackets.includes('[')) return undefined;
  const [typed] = /[^\s:\]]*$/.exec(before)!;
  const [rest] = /^[^\s:[]*/.exec(line.slice(caret))!;
  const start = caret - typed.length;
  return { start, end: caret + rest.length, typed, isFirst: line.slice(0, start).trim() === '' };
}

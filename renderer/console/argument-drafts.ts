// Arguments as the form holds them: half typed, and so all text.
import type { ActionArgument } from '../../main/workbench/api/actions.ts';
import type { ArgumentRole } from '../../main/workbench/api/specifications.ts';

export const KINDS = ['element', 'text', 'number', 'scs'] as const;

export interface Draft {
  role: string;
  kind: (typeof KINDS)[number];
  value: string;
}

function draftOf(argument: ActionArgument, role: string): Draft {
  switch (argument.kind) {
    case 'element':
      return { role, kind: 'element', value: argument.identifier };
    case 'address':
      return { role, kind: 'element', value: `#${argument.addr}` };
    case 'number':
      return { role, kind: 'number', value: String(argument.value) };
    default:
      return { role, kind: argument.kind, value: argument.text };
  }
}

export function firstFreeRole(taken: (string | undefined)[]): string {
  let position = 1;
  while (taken.includes(`rrel_${position}`)) position++;
  return `rrel_${position}`;
}

/** Each argument gets the role that the engine would give it. */
export function draftsOf(given: ActionArgument[]): Draft[] {
  const taken = given.map(({ role }) => role);
  return given.map((argument) => {
    const role = argument.role ?? firstFreeRole(taken);
    taken.push(role);
    return draftOf(argument, role);
  });
}

/** Keeps what has been filled in, and adds a row for each other role that the condition asks for. */
export function withRoles(drafts: Draft[], roles: ArgumentRole[]): Draft[] {
  const filled = drafts.filter(({ value }) => value !== '');
  const asked = roles.map(
    ({ role, isLink, fixed = '' }): Draft =>
      filled.find((draft) => draft.role === role) ?? {
        role,
        kind: isLink ? 'text' : 'element',
        value: fixed,
      },
  );
  return [...asked, ...filled.filter((draft) => !asked.includes(draft))];
}

const numberOf = (text: string): number => Number(text.replace(',', '.'));

export function isBadNumber({ kind, value }: Draft): boolean {
  return kind === 'number' && !Number.isFinite(numberOf(value));
}

function argumentOf({ kind, value }: Draft): ActionArgument {
  if (kind === 'number') return { kind, value: numberOf(value) };
  if (kind !== 'element') return { kind, text: value };
  const name = value.trim();
  return /^#\d+$/.test(name) ? { kind: 'address', addr: Number(name.slice(1)) } : { kind, identifier: name };
}

/** Rows that are left empty are no arguments. */
export function argumentsOf(drafts: Draft[]): ActionArgument[] {
  return drafts
    .filter(({ kind, value }) => (kind === 'text' ? value : value.trim()) !== '')
    .map((draft) => ({ ...argumentOf(draft), role: draft.role.trim() || undefined }));
}

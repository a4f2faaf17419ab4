// What the console offers for a half-typed class or element.
import type { ActionClassInfo } from '../../main/workbench/api/actions.ts';
import type { AgentInfo } from '../../main/workbench/api/modules.ts';
import { app, live, request } from '../shell/index.ts';
import { wordAt } from './action-line.ts';
import { t } from './messages.ts';

const MOST_ELEMENTS = 12;
const MOST_CLASSES = 100;

export interface Suggestion {
  label: string;
  detail: string;
  /** The whole text of the field once this is accepted, and where the caret then stands. */
  text: string;
  caret: number;
}

export const actionClasses = live(() => request('actions.classes'), 'actions.classesChanged');

export function classNamed(name: string): ActionClassInfo | undefined {
  return actionClasses.value?.find((known) => known.name === name);
}

export function describeAgents(agents: AgentInfo[]): string {
  const names = agents.map(({ name, state }) => (state === 'subscribed' ? name : `${name} (${t(state)})`));
  return names.join(', ') || t('noAgent');
}

function suggestion(label: string, detail: string): Suggestion {
  return { label, detail, text: label, caret: label.length };
}

/** A name that is typed out needs no list. */
function unlessComplete(typed: string, found: Suggestion[]): Suggestion[] {
  return found.some(({ label }) => label === typed) ? [] : found;
}

export async function suggestClasses(text: string): Promise<Suggestion[]> {
  const typed = text.trim();
  const found = (actionClasses.value ?? (await request('actions.classes')))
    .filter(({ name }) => name.toLowerCase().includes(typed.toLowerCase()))
    .slice(0, MOST_CLASSES)
    .map(({ name, agents }) => suggestion(name, describeAgents(agents)));
  return unlessComplete(typed, found);
}

/** Finds an element by any of its names. One without a system identifier is given by its address. */
export async function suggestElements(text: string): Promise<Suggestion[]> {
  const typed = text.trim();
  if (/^(#|-?[\d.]*$)/.test(typed)) return [];
  const { hits } = await request('knowledge.search', {
    text: typed,
    language: app.language,
    limit: MOST_ELEMENTS,
  });
  const found = hits
    .filter(({ term }) => term.name !== undefined)
    .map(({ term: { id, identifier, name } }) =>
      suggestion(identifier ?? `#${id}`, name === identifier ? '' : name!),
    );
  return unlessComplete(typed, found);
}

export async function suggestInLine(line: string, caret: number): Promise<Suggestion[]> {
  const word = wordAt(line, caret);
  if (!word) return [];
  const found = await (word.isFirst ? suggestClasses : suggestElements)(word.typed);
  return found.map(({ label, detail }) => {
    const head = `${line.slice(0, word.start)}${label} `;
    return { label, detail, text: head + line.slice(word.end).trimStart(), caret: head.length };
  });
}

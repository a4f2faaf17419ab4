import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ScTestMemory, type ScAction, type ScElement, type ScModule } from 'ostis-workstation';
import { onTestFinished } from 'vitest';
import { CHECKOUT } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';

/** A copy of a workspace below kb/, which goes when the test ends. */
export function copyOf(workspace: string): string {
  const folder = temporaryFolder();
  cpSync(join(CHECKOUT, 'kb', workspace), folder, { recursive: true });
  return folder;
}

/** A demo's sources and modules in a memory of their own, with more facts on top. */
export async function startDemo(demo: string, modules: ScModule[], moreFacts = '') {
  const memory = new ScTestMemory();
  const { context } = memory;
  const folder = join(CHECKOUT, 'kb', 'demos', demo, 'kb');
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (file.endsWith('.scs')) context.generateByScsText(readFileSync(join(folder, file), 'utf8'));
  }
  if (moreFacts) context.generateByScsText(moreFacts);
  await memory.settle();
  for (const module of modules) await memory.loadModule(module);
  onTestFinished(() => memory.shutdown());

  async function run(actionClass: string, ...parameters: ScElement[]): Promise<ScAction> {
    const action = context.generateAction(actionClass).setArguments(...parameters);
    action.initiate();
    await memory.settle();
    return action;
  }

  /** Each match as the names or contents of its variables, in a sorted list. */
  function ask(template: string, ...variables: string[]): string[] {
    const label = (addr: number) =>
      context.getElementType(addr).isLink()
        ? context.getLinkText(addr)
        : context.getElementSystemIdentifier(addr);
    return context
      .searchByTemplate(template)
      .map((match) => variables.map((variable) => label(match.get(variable))).join(' '))
      .sort();
  }

  const complaints = () => memory.log.filter(({ level }) => level === 'warning' || level === 'error');
  return { memory, context, run, ask, complaints };
}

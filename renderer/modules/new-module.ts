import { WorkbenchError } from '../../main/workbench/api/protocol.ts';
import { namesFor, type NewAgentNames } from '../agents/new-agent.ts';
import { openFile, request, runCommand } from '../shell/index.ts';
import { askText } from '../ui/index.ts';
import { t } from './messages.ts';

function moduleText({ actionClass, className }: NewAgentNames): string {
  return `import { ScActionInitiatedAgent, ScModule, type ScAction, type ScResult } from 'ostis-workstation';

class ${className} extends ScActionInitiatedAgent {
  readonly actionClass = '${actionClass}';

  doProgram(action: ScAction): ScResult {
    // The action's arguments: const [first, second] = action.getArguments(2);
    action.formResult(this.context.generateLink('${actionClass} is done'));
    return action.finishSuccessfully();
  }
}

export default new ScModule().agent(${className});
`;
}

const entryOf = ({ base }: NewAgentNames): string => `modules/${base}/index.ts`;

async function write(text: string): Promise<void> {
  const names = namesFor(text);
  if (!names) {
    throw new WorkbenchError('bad-name', {
      en: 'Use Latin letters, digits and underscores, and begin with a letter.',
      ru: 'Нужны латинские буквы, цифры и знаки подчёркивания; первой должна быть буква.',
    });
  }
  const modules = await request('modules.list');
  if (modules.some(({ name }) => name.toLowerCase() === names.base)) {
    throw new WorkbenchError('exists', {
      en: `There is already a module named ${names.base}.`,
      ru: `Модуль ${names.base} уже есть.`,
    });
  }
  await request('files.write', { file: entryOf(names), text: moduleText(names), version: null });
}

/** Writes a module with one agent, opens it, and leaves its action in the console, ready to run. */
export async function newModule(): Promise<void> {
  const text = await askText({
    title: t('newModule'),
    label: t('name'),
    hint: t('newHint'),
    action: t('create'),
    accept: write,
  });
  const names = text && namesFor(text);
  if (!names) return;
  openFile(entryOf(names), undefined, { focus: false });
  await runCommand('actions.prepare', names.actionClass);
}

import type { Page } from '@playwright/test';

export function consoleOf(page: Page) {
  const panel = page.getByRole('tabpanel', { name: 'Actions' });
  const line = panel.getByRole('combobox', { name: 'Action and its arguments' });
  const outcome = panel.getByRole('region', { name: 'Outcome' });
  return {
    panel,
    line,
    outcome,
    status: outcome.getByRole('status'),
    text: outcome.getByRole('blockquote'),
    trace: outcome.getByRole('region', { name: 'Trace' }),
    rows: panel.getByRole('treeitem'),
    async run(text: string) {
      await line.fill(text);
      await line.press('Enter');
    },
  };
}

/** A module with an agent for each action class, given the body of its program. */
export function moduleOf(programs: Record<string, string>): string {
  const agents = Object.entries(programs).map(
    ([actionClass, body], index) => `class Agent${index + 1} extends ScActionInitiatedAgent {
  readonly actionClass = '${actionClass}';
  async doProgram(action) {
    ${body}
  }
}`,
  );
  return `import { ScActionInitiatedAgent, ScModule } from 'ostis-workstation';
${agents.join('\n')}
export default new ScModule()${agents.map((_, index) => `.agent(Agent${index + 1})`).join('')};
`;
}

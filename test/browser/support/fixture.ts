// Every browser test imports `test` and `expect` from here:
//
//   test('…', async ({ page, ostis }) => {
//     await ostis.start({ files: { 'kb/a.scs': 'a -> b;;' } });
//     await ostis.openFile('kb/a.scs');
//   });
//
// A test fails on any page error, any breach of the content security policy and any request beyond loopback.
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { Workstation } from './workstation.ts';

const LOCAL = /^(?:(?:https?|wss?):\/\/(?:127\.0\.0\.1|localhost|\[::1\])[:/]|data:|blob:|about:)/;

function watchForFaults(page: Page, faults: string[]): void {
  const noteIfOutside = (url: string) => LOCAL.test(url) || faults.push(`Request beyond loopback: ${url}`);
  page.on('pageerror', (error) => faults.push(`Page error: ${error.stack || error.message}`));
  page.on('console', (message) => {
    if (message.type() === 'error' && /Content Security Policy/.test(message.text()))
      faults.push(message.text());
  });
  page.on('websocket', (socket) => noteIfOutside(socket.url()));
  page.context().on('request', (request) => noteIfOutside(request.url()));
}

export const test = base.extend<{ ostis: Workstation }>({
  launchOptions: [
    async ({ launchOptions }, use) => {
      // No name but localhost resolves, so that even a failing test reaches nothing outside.
      const args = [
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
        '--disable-gpu',
      ];
      await use({ ...launchOptions, executablePath: process.env.OSTIS_TEST_BROWSER, args });
    },
    { scope: 'worker' },
  ],

  ostis: async ({ page }, use, testInfo) => {
    const faults: string[] = [];
    watchForFaults(page, faults);
    const workstation = new Workstation(page);
    await use(workstation);
    const faultsOfTheTest = [...faults];
    if (testInfo.status !== testInfo.expectedStatus)
      await testInfo.attach('stderr', { body: workstation.log });
    await workstation.dispose();
    expect(faultsOfTheTest).toEqual([]);
  },
});

/** Fails on whatever axe finds serious or critical in the page as it is now. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  const found = serious.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  expect(found).toEqual([]);
}

export { expect };

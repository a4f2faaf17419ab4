import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { WireClient } from '../support/wire-client.ts';
import { OUTGOING_ARC_MADE } from '../support/wire-requests.ts';
import { expect, expectAccessible, test } from './support/fixture.ts';

test('the Server view, from a busy port to a stop and a start', async ({ page, context, ostis }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const clipboard = () => page.evaluate('navigator.clipboard.readText()');
  const holder = createServer().listen(0, '127.0.0.1').unref();
  await once(holder, 'listening');
  const busyPort = String((holder.address() as AddressInfo).port);
  await ostis.start({ files: { 'kb/a.scs': 'rivers -> neman;;' }, args: ['--port', busyPort] });
  const view = await ostis.show('Server');

  await test.step('a busy port is named, and a free one is a click away', async () => {
    await expect(ostis.statusBar).toContainText(`No server on port ${busyPort}`);
    await expect(view.getByRole('alert')).toContainText(new RegExp(`${busyPort}.*--port`));
    await view.getByRole('button', { name: 'Use a free port' }).click();
    await expect(view.getByText('Running')).toBeVisible();
  });
  const url = await ostis.serverUrl();

  await test.step('the address and the snippets are copied', async () => {
    await view.getByRole('button', { name: 'Copy the address' }).click();
    await expect.poll(clipboard).toBe(url);
    await view.getByRole('radio', { name: 'TypeScript' }).check();
    await view.getByRole('button', { name: 'Copy the code' }).click();
    await expect.poll(clipboard).toContain(`new WebSocket("${url}")`);
  });

  const client = await WireClient.connect(url);
  await test.step('a client shows, with its subscription and its requests', async () => {
    const [rivers] = await client.ask('keynodes', [{ command: 'find', idtf: 'rivers' }]);
    await client.ask('events', { create: [{ type: OUTGOING_ARC_MADE, addr: rivers }] });
    await client.request('check_elements', ['<b>bold</b>']);
    await expect(view.getByRole('list', { name: 'Clients' })).toContainText(
      /rivers\s*after_generate_outgoing_arc/,
    );
    await expect(view.getByRole('option')).toHaveText([/check_elements/, /events/, /keynodes/]);
    await view.getByRole('button', { name: 'Only errors' }).click();
    await view.getByRole('option').click();
    await expect(view.getByRole('region', { name: 'The selected request' })).toContainText(
      'got "<b>bold</b>"',
    );
    await expect(view.getByRole('button', { name: 'Pause the log' })).toHaveAttribute('aria-pressed', 'true');
    await expectAccessible(page);
  });

  await test.step('a stop ends the clients, and a start takes the port that was typed', async () => {
    await view.getByRole('button', { name: 'Stop', exact: true }).click();
    expect((await client.closed).code).toBe(1001);
    await expect(ostis.statusBar).toContainText('Server stopped');
    await once(holder.close(), 'close');
    await view.getByRole('spinbutton', { name: 'Port' }).fill(busyPort);
    await page.keyboard.press('Enter');
    await expect(ostis.statusBar).toContainText(`ws://127.0.0.1:${busyPort}/ws_json`);
    await expect(view.getByText('Nobody is connected.')).toBeVisible();
  });
});

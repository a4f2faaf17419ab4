// A py-sc-kpm module in a workspace that the built command serves.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../support/cli.ts';
import { pythonClients } from '../support/python.ts';
import { WireClient } from '../support/wire-client.ts';

const clients = await pythonClients();

const program = (word: string) => `
import os, threading
from sc_client import session
from sc_kpm import ScAgentClassic, ScModule, ScResult, ScServer
from sc_kpm.utils.action_utils import finish_action_with_status

class Ping(ScAgentClassic):
    def on_event(self, _initiated, _arc, action):
        print("${word}")
        finish_action_with_status(action, True)
        return ScResult.OK

session.SERVER_ESTABLISH_CONNECTION_TIME = 0.5
server = ScServer(os.environ["SC_SERVER_URL"])
with server.start():
    server.add_modules(ScModule(Ping("action_ping")))
    print("ready for ${word}")
    threading.Event().wait()
`;

test.skipIf(!clients)(
  'a Python agent takes actions, prints to the log and is restarted by a save',
  async () => {
    const root = mkdtempSync(join(tmpdir(), 'ostis-python-'));
    onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
    mkdirSync(join(root, 'modules', 'ping'), { recursive: true });
    clients!.linkInto(root);
    const save = (word: string) => writeFileSync(join(root, 'modules', 'ping', 'main.py'), program(word));
    save('first');
    const product = await serve(root, '--bare', '--token', 'key');
    const client = await WireClient.connect(product.url);

    const ping = async (word: string) => {
      await product.printed(new RegExp(`ready for ${word}`), 'stderr');
      await client.ask('create_elements_by_scs', [`${word}_ping <- action; action_ping; action_initiated;;`]);
      await vi.waitFor(async () => {
        const { addrs } = await client.ask(
          'search_template',
          `action_finished_successfully _-> ${word}_ping;;`,
        );
        expect(addrs).toHaveLength(1);
      }, 30_000);
      await product.printed(new RegExp(`(?<!for )${word}\\n`), 'stderr');
    };
    await ping('first');
    save('second');
    await ping('second');
    await product.stop('SIGTERM');
  },
);

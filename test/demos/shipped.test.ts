import { describe, expect, test } from 'vitest';
import { ostis } from '../support/cli.ts';
import { pythonClients } from '../support/python.ts';
import { copyOf } from './support.ts';

const clients = await pythonClients();

test.each(['demos/roads', 'demos/smart-home', 'demos/family', 'examples/python'])(
  '%s is clean under ostis check',
  async (workspace) => {
    const { code, stdout } = await ostis('check', copyOf(workspace), '--json');
    expect(JSON.parse(stdout)).toEqual({ diagnostics: [] });
    expect(code).toBe(0);
  },
);

describe.skipIf(!clients)('the Python example', () => {
  function count(argument: string) {
    const folder = copyOf('examples/python');
    clients!.linkInto(folder);
    return ostis('run', folder, 'action_count_words', argument, '--port', '0');
  }

  test('counts the words of a link', async () => {
    const { code, stdout, stderr } = await count("[Кто-то said: don't count 2 twice]");
    expect(stdout, stderr).toContain('[^"int32:6"]');
    expect(code).toBe(0);
  });

  test('fails for what is no link', async () => {
    const { code, stderr } = await count('information_action');
    expect(stderr).toMatch(/unsuccessfully/);
    expect(code).toBe(1);
  });
});

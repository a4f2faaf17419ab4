// Asks a running server about its memory, as an outside program would.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { WireClient } from './wire-client.ts';

const SCRIPT = `
import sys
from sc_client import client
from sc_client.constants import sc_type
from sc_client.models import ScIdtfResolveParams, ScTemplate

client.connect(sys.argv[1])
print("connected" if client.is_connected() else "not connected", flush=True)
for line in sys.stdin:
    holder, member = client.resolve_keynodes(*(ScIdtfResolveParams(idtf=name, type=None) for name in line.split()))
    found = []
    if holder.is_valid() and member.is_valid():
        template = ScTemplate()
        template.triple(holder, sc_type.VAR_PERM_POS_ARC, member)
        found = client.search_by_template(template)
    print(found[0][1].value if found else 0, flush=True)
client.disconnect()
`;

/** A py-sc-client script that connects once, and then answers questions. */
export async function connectFactFinder(python: string, url: string) {
  const child = spawn(python, ['-c', SCRIPT, url]);
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const stop = () => void child.kill('SIGKILL');

  async function answer(): Promise<string> {
    const { value, done } = await lines.next();
    if (done) throw new Error(`The Python script ended:\n${errors}`);
    return value;
  }

  if ((await answer()) !== 'connected') {
    stop();
    throw new Error(`The Python script could not connect to ${url}:\n${errors}`);
  }
  return {
    stop,
    /** The address of the arc in `holder -> member`, or 0. */
    async arcBetween(holder: string, member: string): Promise<number> {
      child.stdin.write(`${holder} ${member}\n`);
      return Number(await answer());
    },
  };
}

/** The addresses of the named elements, then of each link that holds one of the texts. */
export async function addressesOf(url: string, names: string[], texts: string[]): Promise<number[]> {
  const client = await WireClient.connect(url);
  const named = await client.ask(
    'keynodes',
    names.map((idtf) => ({ command: 'find', idtf })),
  );
  const links = await client.ask(
    'content',
    texts.map((data) => ({ command: 'find', data })),
  );
  await client.close();
  return [...named, ...links.flat()];
}

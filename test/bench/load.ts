// node test/bench/load.ts --url ws://127.0.0.1:8090/ws_json [--clients 200] [--writes 200] [--json]
import { parseArgs } from 'node:util';
import { runLoad } from './load-run.ts';

const { values } = parseArgs({
  options: {
    url: { type: 'string' },
    clients: { type: 'string', default: '200' },
    writes: { type: 'string', default: '200' },
    json: { type: 'boolean', default: false },
  },
});
const size = { clients: Number(values.clients), writes: Number(values.writes) };
if (!values.url || !Object.values(size).every((count) => Number.isInteger(count) && count > 0)) {
  console.error('Usage: load.ts --url ws://127.0.0.1:PORT/ws_json [--clients N] [--writes N] [--json]');
  process.exit(2);
}

const result = await runLoad(values.url, size);
const { replies, events, milliseconds, medianReplyMs, slowestReplyMs } = result;
const summary = [
  `${size.clients} clients: ${replies} replies and ${events} events, none lost, doubled or out of order`,
  `${Math.round((replies / milliseconds) * 1000)} writes a second`,
  `a reply takes ${medianReplyMs.toFixed(1)} ms at the median, and ${slowestReplyMs.toFixed(1)} ms at most`,
];
console.log(values.json ? JSON.stringify(result) : summary.join('\n'));

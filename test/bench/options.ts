import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { CHECKOUT } from '../support/cli.ts';
import type { Report } from './report.ts';

export interface Options {
  suites: string[];
  shared: string;
  corpus?: string;
  peerBin?: string;
  peerUrl?: string;
  node: string;
  rounds: number;
  files: number[];
  json: boolean;
}

/** What each suite is given. */
export interface Bench extends Options {
  report: Report;
  /** A folder that goes when the run ends. */
  scratch: string;
}

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number above 0.');
}

function twoCounts(text: string): number[] {
  const counts = text.split(',').map(count);
  if (counts.length === 2 && counts[0] < counts[1]) return counts;
  throw new InvalidArgumentError('Give two numbers, the smaller first, such as 120,1200.');
}

/** npm runs a script in the checkout, wherever it was typed. */
const pathOf = (text: string) => resolve(process.env.INIT_CWD ?? '', text);

function existing(text: string): string {
  if (existsSync(pathOf(text))) return pathOf(text);
  throw new InvalidArgumentError('There is no such file or folder.');
}

export function readOptions(suites: string[]): Options {
  const command = new Command('npm run bench --')
    .addArgument(new Argument('[suites...]', 'what to measure; all, if none is named').choices(suites))
    .option('--shared <dir>', 'holds bench/ and corpus/geography', pathOf, join(CHECKOUT, '..', 'shared'))
    .option('--corpus <dir>', 'sources to use in place of geography', existing)
    .option('--peer-bin <dir>', 'holds sc-builder and sc-machine, with ../lib/extensions', existing)
    .option('--peer-url <url>', 'a running sc-server for the wire suite, which fills it with test data')
    .option('--node <file>', 'the Node that starts the ostis command', existing, process.execPath)
    .option('--rounds <n>', 'of each long measurement', count, 3)
    .option('--files <small,large>', 'the sizes of the scale suite', twoCounts, [1200, 12_000])
    .option('--json', 'print the figures as JSON', false)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .parse();
  return { ...command.opts<Options>(), suites: command.args.length > 0 ? command.args : suites };
}

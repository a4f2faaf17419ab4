// The grammar of the command line. Each command's code is loaded only when it runs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { INSTALLATION } from '../installation.ts';
import { toFailure } from '../workbench/api/protocol.ts';
import { ExitCode, say } from './terminal.ts';

const PATH = 'a folder, a repo.path or one source file';

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** An unset shell variable must not stand for the current folder. */
function folder(text: string): string {
  if (text === '') throw new InvalidArgumentError('Give a folder.');
  return text;
}

const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function addCommand(program: Command, name: string, description: string, examples: string[]): Command {
  const lines = examples.map((example) => `  ostis ${name} ${example}`.trimEnd());
  return program
    .command(name)
    .description(description)
    .addHelpText('after', `\nExample:\n${lines.join('\n')}`);
}

function withSharedOptions(command: Command): Command {
  return command
    .optionsGroup('Shared options:')
    .option('--data <dir>', 'keep the store and the module switches here, and not in PATH/.ostis', folder)
    .option('--bare', 'core keynodes only: no built-in ontology, no built-in modules')
    .option(
      '--port <n>',
      "the sc-server's port, or 0 for any free one (default: 8090)",
      wholeNumber(0, 65535),
    )
    .option('--host <address>', 'where the sc-server listens; beyond loopback, clients need a token')
    .option('--token <text>', 'what clients must give as ?token= (default: made up, if --host needs one)')
    .option('--allow-origin <origin>', 'let pages from this site connect; may be repeated', repeatable);
}

/** The action of a command whose module exports `run`. */
function lazy<Arguments extends unknown[]>(
  load: () => Promise<{ run(...args: Arguments): Promise<ExitCode> | ExitCode }>,
): (...args: Arguments) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load()).run(...args);
  };
}

function addWorkspaceCommands(program: Command): void {
  addCommand(program, 'open', 'Open the workbench.', ['my-system', 'my-system --browser --no-launch'])
    .argument('[path]', `${PATH} (default: the last one, or an example)`)
    .option('--browser', 'serve the workbench for a browser, and print its address')
    .option('--no-launch', 'only print that address')
    .action(lazy(() => import('./commands/open.ts')));

  addCommand(program, 'serve', 'Run memory, modules and the sc-server with no window, and follow saves.', [
    'my-system --port 8090',
  ])
    .argument('<path>', PATH)
    .action(lazy(() => import('./commands/serve.ts')));

  addCommand(program, 'build', 'Bring the store up to date with the sources, and print counts.', [
    'my-system',
  ])
    .argument('<path>', PATH)
    .action(lazy(() => import('./commands/build.ts')));

  addCommand(
    program,
    'check',
    'Check syntax, meaning and agent specifications. Runs no module and stores nothing.',
    ['my-system --json'],
  )
    .argument('<path>', PATH)
    .option('--json', 'print the diagnostics as JSON')
    .action(lazy(() => import('./commands/check.ts')));

  addCommand(program, 'export', 'Write memory as SCs, GWF or JSON lines.', [
    'my-system --format scs --runtime',
    'my-system --format gwf --out exported',
  ])
    .argument('<path>', PATH)
    .addOption(
      new Option('--format <format>', 'what to write').choices(['scs', 'gwf', 'jsonl']).default('scs'),
    )
    .option('--runtime', 'only the facts that agents and clients made')
    .option('--out <dir>', 'write files into this folder, binary contents beside them', folder)
    .action(lazy(() => import('./commands/export.ts')));

  addCommand(program, 'run', 'Perform one action, and print its result as SCs.', [
    'my-system action_greet alice --trace',
  ])
    .argument('<path>', PATH)
    .argument('<action-class>', 'the system identifier of a class of actions')
    .argument('[arguments...]', 'each a system identifier or "[link text]"')
    .option('--trace', 'say which agents were considered, and why each ran or did not')
    .option('--timeout <ms>', 'how long to wait for the action', wholeNumber(1, 2 ** 31 - 1), 30_000)
    .action(lazy(() => import('./commands/run.ts')));

  addCommand(
    program,
    'snapshot',
    'Save the state of memory under a name, or restore it. With no name, list the snapshots.',
    ['my-system before-demo', 'my-system before-demo --restore'],
  )
    .argument('<path>', PATH)
    .argument('[name]', "the snapshot's name")
    .addOption(new Option('--restore', 'restore it, after keeping the present state').conflicts('delete'))
    .option('--delete', 'delete it')
    .action(lazy(() => import('./commands/snapshot.ts')));

  addCommand(
    program,
    'reset',
    'Reset memory to the sources, after keeping the present state as a snapshot.',
    ['my-system'],
  )
    .argument('<path>', PATH)
    .action(lazy(() => import('./commands/reset.ts')));
}

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(join(INSTALLATION, 'package.json'), 'utf8')) as {
    version: string;
  };
  const program = new Command('ostis')
    .description('OSTIS Workstation: write a knowledge base, run agents on it and serve it.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see how the command is used.')
    .addHelpText('after', '\nExample:\n  ostis init my-system\n  ostis open my-system');

  addWorkspaceCommands(program);
  program.commands.forEach(withSharedOptions);

  addCommand(
    program,
    'init',
    'Make a small working system: sources, one specified agent and editor typings.',
    ['my-system'],
  )
    .argument('<path>', 'the folder to make it in')
    .option('--typings', 'only write or renew the typings')
    .action(lazy(() => import('./commands/init.ts')));

  addCommand(program, 'lsp', 'Serve the language server protocol on standard input and output.', [''])
    .option('--stdio', 'changes nothing; many editors pass it')
    .action(lazy(() => import('./commands/lsp.ts')));
  return program;
}

/** An error with a code has a message for the user. Any other is our own fault, and its stack helps a report. */
function report(error: unknown): ExitCode {
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.Done : ExitCode.Usage;
  const { code, message } = toFailure(error);
  say(code === 'internal' && error instanceof Error ? (error.stack ?? message) : message);
  return ExitCode.Usage;
}

export async function main(argv: string[]): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` has had enough. A lost log is no reason to stop.
      if (stream === process.stderr) return;
      if (error.code !== 'EPIPE') say(error.message);
      process.exit(error.code === 'EPIPE' ? ExitCode.Done : ExitCode.Usage);
    });
  }
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    process.exitCode = report(error);
  }
}

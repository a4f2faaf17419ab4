import { runLanguageServer } from '../lsp.ts';
import { ExitCode } from '../terminal.ts';

export async function run(): Promise<ExitCode> {
  await runLanguageServer();
  return ExitCode.Done;
}

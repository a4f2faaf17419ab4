import { ExitCode } from '../terminal.ts';

export async function run(): Promise<ExitCode> {
  return ExitCode.Usage;
}

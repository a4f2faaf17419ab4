import { specificationChecks } from '../../workbench/specification-checks.ts';
import { renderDiagnostics } from '../../engine/summaries.ts';
import type { Diagnostic } from '../../scs/diagnostic.ts';
import { groupDeprecations } from '../../scs/render-diagnostic.ts';
import { Workspace } from '../../workspace/workspace.ts';
import type { SharedOptions } from '../options.ts';
import { ExitCode, print, showProgress } from '../terminal.ts';

function asJson({ file, line, column, severity, code, message }: Diagnostic): object {
  return { file, line, column, severity, code, message: message.en };
}

export async function run(
  path: string,
  { data, bare, json }: SharedOptions & { json?: boolean },
): Promise<ExitCode> {
  const workspace = await Workspace.open({ path, data, bare, inMemory: true, onProgress: showProgress });
  const { checker, sources } = specificationChecks(workspace);
  const diagnostics = groupDeprecations([
    ...workspace.diagnostics(),
    ...checker.check(workspace.memory, sources),
  ]);
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const warnings = diagnostics.length - errors;
  if (json) {
    print(JSON.stringify({ diagnostics: diagnostics.map(asJson) }));
  } else {
    renderDiagnostics(workspace, diagnostics).forEach(print);
    print({
      en: `Errors: ${errors}. Warnings: ${warnings}.`,
      ru: `Ошибок: ${errors}. Предупреждений: ${warnings}.`,
    });
  }
  await workspace.close();
  return errors > 0 ? ExitCode.Failed : ExitCode.Done;
}

// What a terminal is told about a workspace.
import type { LogEntry } from '../agents/host/reports.ts';
import type { Diagnostic, Localized } from '../scs/diagnostic.ts';
import { groupDeprecations, renderDiagnostic } from '../scs/render-diagnostic.ts';
import { isBaseFile } from '../workspace/location.ts';
import type { RestoreReport, SyncReport } from '../workspace/types.ts';
import type { Workspace } from '../workspace/workspace.ts';

export interface Problems {
  errors: number;
  lines: Localized[];
}

export function renderDiagnostics(workspace: Workspace, diagnostics: Diagnostic[]): Localized[] {
  const texts = new Map<string, string | undefined>();
  const textOf = (file: string): string | undefined => {
    if (!texts.has(file)) texts.set(file, workspace.textOf(file));
    return texts.get(file);
  };
  return diagnostics.map((diagnostic) => ({
    en: renderDiagnostic(diagnostic, textOf, 'en'),
    ru: renderDiagnostic(diagnostic, textOf, 'ru'),
  }));
}

/** Errors in full, and warnings as a number. */
export function describeProblems(workspace: Workspace, chosen = workspace.diagnostics()): Problems {
  const diagnostics = groupDeprecations(chosen);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning').length;
  const lines = renderDiagnostics(workspace, errors);
  if (warnings > 0) {
    lines.push({
      en: `Warnings: ${warnings}. "ostis check" lists them.`,
      ru: `Предупреждений: ${warnings}. Их перечислит «ostis check».`,
    });
  }
  return { errors: errors.length, lines };
}

/** Describes each save with the problems of its files, and with any new one elsewhere: in an include, a list or the settings. */
export function saveDescriber(workspace: Workspace): (report: SyncReport) => Localized[] {
  const keyOf = ({ file, line, column, message }: Diagnostic): string =>
    `${file}:${line}:${column} ${message.en}`;
  let known = new Set(workspace.diagnostics().map(keyOf));
  return (report) => {
    const compiled = new Set(report.compiled);
    const diagnostics = workspace.diagnostics();
    const news = diagnostics.filter(
      (diagnostic) => compiled.has(diagnostic.file) || !known.has(keyOf(diagnostic)),
    );
    known = new Set(diagnostics.map(keyOf));
    return [...describeSync(workspace, report), ...describeProblems(workspace, news).lines];
  };
}

export function describeSync(workspace: Workspace, report: SyncReport): Localized[] {
  const { generated, erased, losses } = report;
  const [compiled, refused, removed] = [report.compiled, report.refused, report.removed].map((files) =>
    files.filter((file) => !isBaseFile(file)),
  );
  const sources = workspace.sourceCount;
  const elements = workspace.memory.elementCount;
  const ms = Math.round(report.milliseconds);
  return [
    {
      en: `${sources} sources (${compiled.length} compiled, ${refused.length} with errors, ${removed.length} removed), ${elements} elements (+${generated}, -${erased}), ${ms} ms`,
      ru: `Файлов: ${sources} (собрано ${compiled.length}, с ошибками ${refused.length}, удалено ${removed.length}), элементов: ${elements} (+${generated}, -${erased}), ${ms} мс`,
    },
    ...losses.map(({ place: { file, line, column }, connectors }) => ({
      en: `${file}:${line}:${column}: the fact that stood here is gone, and with it run-time connectors that hung on it: ${connectors}.`,
      ru: `${file}:${line}:${column}: стоявший здесь факт удалён, а с ним и коннекторы, добавленные во время работы: ${connectors}.`,
    })),
  ];
}

export function describeRestore({ kept, generated, erased, dropped }: RestoreReport): Localized[] {
  const done = {
    en: `Elements: +${generated}, -${erased}. The replaced state is kept as the snapshot "${kept}".`,
    ru: `Элементы: +${generated}, -${erased}. Прежнее состояние сохранено в снимке «${kept}».`,
  };
  const lost = {
    en: `Connectors left out, because the sources no longer state what they hung on: ${dropped}.`,
    ru: `Пропущено коннекторов, опора которых исчезла из исходных файлов: ${dropped}.`,
  };
  return dropped > 0 ? [done, lost] : [done];
}

export function describeSetAside({ setAside }: Workspace): Localized[] {
  if (setAside === undefined) return [];
  return [
    {
      en: `The damaged store is kept as ${setAside}.`,
      ru: `Повреждённое хранилище сохранено как ${setAside}.`,
    },
  ];
}

export function describeLogEntry({ level, module, text, place }: LogEntry): Localized {
  const where = place ? ` ${place.file}:${place.line}:${place.column}:` : '';
  const head = `[${module}]${level === 'info' ? '' : ` ${level}:`}${where}`;
  return { en: `${head} ${text.en}`, ru: `${head} ${text.ru}` };
}

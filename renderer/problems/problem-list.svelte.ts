import type { Diagnostic, Severity } from '../../main/scs/diagnostic.ts';
import { live, request } from '../shell/index.ts';
import { registry } from '../shell/registry.ts';

export interface FileProblems {
  file: string;
  problems: Diagnostic[];
}

export const SEVERITIES: Severity[] = ['error', 'warning', 'hint'];

const rank = ({ severity }: Diagnostic): number => SEVERITIES.indexOf(severity);
const worstFirst = (a: Diagnostic, b: Diagnostic): number =>
  rank(a) - rank(b) || a.line - b.line || a.column - b.column;

class Problems {
  readonly #saved = live(() => request('status.problems'), 'status.problemsChanged');

  /** The editor knows better about the text that it holds, but not about what happened at run time. */
  readonly #all: Diagnostic[] = $derived.by(() => {
    const edited = registry.documents?.problems?.();
    const saved = (this.#saved.value ?? []).filter(
      ({ file, origin }) => origin === 'module' || origin === 'save' || !edited?.has(file),
    );
    return [...saved, ...[...(edited?.values() ?? [])].flat()];
  });

  /** Files with errors come first. */
  readonly byFile: FileProblems[] = $derived(
    [...Map.groupBy(this.#all, ({ file }) => file)]
      .map(([file, found]) => ({ file, problems: found.sort(worstFirst) }))
      .sort((a, b) => rank(a.problems[0]) - rank(b.problems[0]) || (a.file < b.file ? -1 : 1)),
  );

  readonly counts: Record<Severity, number> = $derived.by(() => {
    const counts = { error: 0, warning: 0, hint: 0 };
    for (const { severity } of this.#all) counts[severity]++;
    return counts;
  });
}

export const problems = new Problems();

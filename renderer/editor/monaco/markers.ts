import { editor, MarkerSeverity, type languages, type Range } from 'monaco-editor/editor.js';
import type { Diagnostic, Severity } from '../../../main/scs/diagnostic.ts';
import { local } from '../../shell/index.ts';
import { fileOfUri, uriOf } from './models.svelte.ts';
import { fromRange, toEdit, toRange } from './ranges.ts';

const OWNER = 'ostis';
const SEVERITIES: Record<Severity, MarkerSeverity> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  hint: MarkerSeverity.Info,
};

const shown = new WeakMap<editor.ITextModel, { version: number; diagnostics: Diagnostic[] }>();

function toMarker(diagnostic: Diagnostic): editor.IMarkerData {
  const { severity, code, message, related = [] } = diagnostic;
  return {
    ...toRange(diagnostic),
    severity: SEVERITIES[severity],
    code,
    message: local(message),
    relatedInformation: related.map((place) => ({
      ...toRange(place),
      resource: uriOf(place.file),
      message: local(place.message),
    })),
  };
}

/** Marks those of the diagnostics that lie in the model's own file. */
export function showDiagnostics(model: editor.ITextModel, all: Diagnostic[]): void {
  const file = fileOfUri(model.uri);
  const diagnostics = all.filter((diagnostic) => file === undefined || diagnostic.file === file);
  shown.set(model, { version: model.getAlternativeVersionId(), diagnostics });
  editor.setModelMarkers(model, OWNER, diagnostics.map(toMarker));
}

/** None once the text has changed: the edits would land in the wrong place. */
export function quickFixes(model: editor.ITextModel, range: Range): languages.CodeAction[] {
  const { version, diagnostics = [] } = shown.get(model) ?? {};
  if (version !== model.getAlternativeVersionId()) return [];
  const onLines = diagnostics.filter(
    ({ line, endLine }) => line <= range.endLineNumber && endLine >= range.startLineNumber,
  );
  return onLines.flatMap((diagnostic) =>
    (diagnostic.fixes ?? [])
      .filter(({ edits }) => edits.every(({ file }) => file === diagnostic.file))
      .map(({ title, edits }) => ({
        title: local(title),
        kind: 'quickfix',
        diagnostics: [toMarker(diagnostic)],
        edit: {
          edits: edits.map((edit) => ({ resource: model.uri, versionId: undefined, textEdit: toEdit(edit) })),
        },
      })),
  );
}

/** What the TypeScript service has found in a model. */
export function typeScriptDiagnostics(model: editor.ITextModel, file: string): Diagnostic[] {
  return editor
    .getModelMarkers({ resource: model.uri, owner: 'typescript' })
    .filter(({ severity }) => severity >= MarkerSeverity.Warning)
    .map((marker) => ({
      file,
      ...fromRange(marker),
      severity: marker.severity === MarkerSeverity.Error ? 'error' : 'warning',
      code: `ts${String(marker.code)}`,
      message: { en: marker.message, ru: marker.message },
    }));
}

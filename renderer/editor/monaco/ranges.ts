import type { IPosition, IRange } from 'monaco-editor/editor.js';
import type { Range, TextEdit } from '../../../main/scs/diagnostic.ts';
import type { Position } from '../../../main/workbench/api/language.ts';

export function toRange({ line, column, endLine, endColumn }: Position & Partial<Range>): IRange {
  return {
    startLineNumber: line,
    startColumn: column,
    endLineNumber: endLine ?? line,
    endColumn: endColumn ?? column,
  };
}

export function fromRange({ startLineNumber, startColumn, endLineNumber, endColumn }: IRange): Range {
  return { line: startLineNumber, column: startColumn, endLine: endLineNumber, endColumn };
}

export function toPosition({ lineNumber, column }: IPosition): Position {
  return { line: lineNumber, column };
}

export function toEdit(edit: TextEdit): { range: IRange; text: string } {
  return { range: toRange(edit), text: edit.text };
}

/** A text for people, in each language of the window. */
export interface Localized {
  en: string;
  ru: string;
}

/** Lines and columns count from 1; columns are UTF-16 units, and the end is exclusive. */
export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Place extends Range {
  file: string;
}

export interface TextEdit extends Place {
  text: string;
}

export interface QuickFix {
  title: Localized;
  edits: TextEdit[];
}

export type Severity = 'error' | 'warning' | 'hint';

export interface Diagnostic extends Place {
  severity: Severity;
  /** Stable, for programs and tests. */
  code: string;
  message: Localized;
  related?: (Place & { message: Localized })[];
  fixes?: QuickFix[];
}

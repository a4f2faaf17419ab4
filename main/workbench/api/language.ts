// Each question carries the text that it is about, so that no answer is ever about an older version.
// Text with an empty `file` is a fragment in a form: it belongs to no file and is not kept.
import type * as Answers from '../../language/answers.ts';
import type { Diagnostic, Place, TextEdit } from '../../scs/diagnostic.ts';

export type * from '../../language/answers.ts';

type Source = Answers.Source;
type At = Source & { position: Answers.Position };
type Spoken = { language: Answers.Language };

export interface LanguageRequests {
  'language.diagnostics': { params: Source; result: Diagnostic[] };
  'language.highlights': { params: Source; result: Answers.Highlight[] };
  'language.folds': { params: Source; result: Answers.Fold[] };
  'language.outline': { params: Source & Spoken; result: Answers.OutlineEntry[] };
  /** `null` for a text with syntax errors. */
  'language.format': { params: Source; result: TextEdit[] | null };
  'language.complete': { params: At & Spoken; result: Answers.Completions };
  'language.hover': { params: At & Spoken; result: Answers.Hover | null };
  'language.definition': { params: At; result: Place | null };
  'language.references': { params: At; result: Answers.References | null };
  /** Fails with `rename-refused`, as do the next two. */
  'language.prepareRename': { params: At; result: Answers.Renamable };
  /** The edits that rename a name which is not shared. */
  'language.renameLocal': { params: At & { newName: string }; result: TextEdit[] };
  /** Rewrites the saved files. The element keeps its address, and so the facts made at run time. */
  'language.renameShared': { params: { name: string; newName: string }; result: { files: string[] } };
  /** From now on the file counts as it is on disk. */
  'language.close': { params: { file: string }; result: void };
  /** The declarations of the API for modules. */
  'language.typings': { params: void; result: string };
}

export type LanguageNotifications = Record<never, never>;

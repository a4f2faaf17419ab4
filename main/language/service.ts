// The one language service behind the window's editor and `ostis lsp`. It knows no protocol.
import type { Diagnostic, Place, TextEdit } from '../scs/diagnostic.ts';
import { hasErrors } from '../scs/facts.ts';
import type * as Answers from './answers.ts';
import type { Language, Position, Source } from './answers.ts';
import { complete } from './completion.ts';
import { format } from './formatter.ts';
import { hover } from './hover.ts';
import { definition, references } from './navigation.ts';
import { nearMisses } from './near-misses.ts';
import type { Project } from './project.ts';
import { prepareRename, renameLocal, renameShared } from './rename.ts';
import { folds, highlights, outline } from './structure.ts';
import { Surroundings } from './surroundings.ts';

/** Checking a text against memory costs as much as saving it, and holds up agents and clients meanwhile. */
const MOST_FULLY_CHECKED = 1_000_000;

/** Each question brings its text, and that text then counts for its file until `close`. */
export class LanguageService {
  private readonly around: Surroundings;

  constructor(project: Project) {
    this.around = new Surroundings(project);
  }

  close(file: string): void {
    this.around.open.delete(file);
  }

  dispose(): void {
    this.around.names.dispose();
  }

  diagnostics(source: Source): Diagnostic[] {
    const document = this.around.adopt(source);
    if (source.text.length > MOST_FULLY_CHECKED) return document.tree.diagnostics;
    const found = source.file === '' ? document.facts.diagnostics : this.around.project.check(source);
    // In broken text a name is often only half typed.
    if (!hasErrors(document.tree)) return [...found, ...nearMisses(this.around, document)];
    // The project has nothing to say about a file that no source includes.
    return found.length > 0 ? found : document.tree.diagnostics;
  }

  highlights(source: Source): Answers.Highlight[] {
    return highlights(this.around, this.around.adopt(source));
  }

  folds(source: Source): Answers.Fold[] {
    return folds(this.around.adopt(source));
  }

  outline(source: Source, language: Language): Answers.OutlineEntry[] {
    return outline(this.around, this.around.adopt(source), language);
  }

  /** Nothing for a text with syntax errors. */
  format(source: Source): TextEdit[] | undefined {
    const document = this.around.adopt(source);
    return hasErrors(document.tree) ? undefined : format(document);
  }

  complete(source: Source, position: Position, language: Language): Answers.Completions {
    return complete(this.around, this.around.adopt(source), position, language);
  }

  hover(source: Source, position: Position, language: Language): Answers.Hover | undefined {
    return hover(this.around, this.around.adopt(source), position, language);
  }

  definition(source: Source, position: Position): Place | undefined {
    return definition(this.around, this.around.adopt(source), position);
  }

  references(source: Source, position: Position): Answers.References | undefined {
    return references(this.around, this.around.adopt(source), position);
  }

  /** This and the two below throw a `RenameRefusal`. */
  prepareRename(source: Source, position: Position): Answers.Renamable {
    return prepareRename(this.around, this.around.adopt(source), position);
  }

  /** Edits to the open texts, and to the saved text of other files. */
  rename(source: Source, position: Position, newName: string): TextEdit[] {
    const { name, shared } = this.prepareRename(source, position);
    return shared
      ? renameShared(this.around, name, newName, false)
      : renameLocal(this.around, this.around.adopt(source), name, newName);
  }

  /** Edits to the files as they are on disk. */
  renameSaved(name: string, newName: string): TextEdit[] {
    return renameShared(this.around, name, newName, true);
  }
}

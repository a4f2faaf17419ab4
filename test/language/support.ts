import { onTestFinished } from 'vitest';
import { LanguageService } from '../../main/language/service.ts';
import { ScsDocument } from '../../main/language/document.ts';
import { format } from '../../main/language/formatter.ts';
import { compileScs } from '../../main/scs/compiler.ts';
import { tokenize } from '../../main/scs/lexer.ts';
import { SourceText } from '../../main/scs/source-text.ts';
import { applyEdits } from '../../main/scs/text-edits.ts';
import { WorkspaceProject } from '../../main/workbench/language/workspace-project.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { temporaryFolder, type Files } from '../support/folders.ts';

export const CITIES = {
  'kb/city.scs': `concept_city
  <- sc_node_class;
  => nrel_main_idtf: [город] (* <- lang_ru;; *); [city] (* <- lang_en;; *);;

nrel_capital <- sc_node_non_role_relation;;
rrel_centre <- sc_node_role_relation;;
`,
  'kb/minsk.scs': `minsk
  <- concept_city;
  => nrel_main_idtf: [Минск] (* <- lang_ru;; *); [Minsk] (* <- lang_en;; *);;
`,
  'kb/belarus.scs': `belarus
  => nrel_capital: minsk;
  => nrel_main_idtf: [Республика Беларусь] (* <- lang_ru;; *);;
`,
};

export async function openProject(files: Files = CITIES) {
  const root = temporaryFolder(files);
  const workspace = await Workspace.open({ path: root, inMemory: true });
  const service = new LanguageService(new WorkspaceProject(workspace));
  onTestFinished(() => workspace.close());
  return { root, workspace, service };
}

/** A text and the position of the `¦` in it. */
export function caretIn(marked: string, file = 'kb/new.scs') {
  const text = marked.replace('¦', '');
  const offset = marked.indexOf('¦');
  const { line, column } = new SourceText(file, text).place(offset, offset);
  return [
    { file, text },
    { line, column },
  ] as const;
}

export function formatted(text: string): string {
  return applyEdits(text, format(new ScsDocument({ file: 'a.scs', text })));
}

/** All that formatting must keep: the elements in their order, and the comments. */
export function substanceOf(text: string) {
  const { types, sources, targets, names, contents } = compileScs(text, 'a.scs');
  const comments = tokenize(text).filter(({ kind }) => kind === 'comment');
  return {
    types,
    sources,
    targets,
    names,
    contents: contents.map((content) => content && [content.format, content.value]),
    comments: comments.map(({ start, end }) => text.slice(start, end)),
  };
}

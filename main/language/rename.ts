// A rename may change names only: whatever would merge, split or retype elements is refused.
import { isValidIdentifier } from '../memory/identifiers.ts';
import type { Localized, TextEdit } from '../scs/diagnostic.ts';
import { scopeOf } from '../scs/facts.ts';
import { pathOfUrl } from '../scs/file-url.ts';
import { tokenize } from '../scs/lexer.ts';
import { constancyOfName, typeKeynode } from '../scs/vocabulary.ts';
import type { Position, Renamable } from './answers.ts';
import type { ScsDocument } from './document.ts';
import { renameRefusals } from './messages.ts';
import { spellingsOf } from './navigation.ts';
import type { Surroundings } from './surroundings.ts';

export class RenameRefusal extends Error {
  readonly code = 'rename-refused';
  readonly localized: Localized;

  constructor(reason: Localized) {
    super(reason.en);
    this.localized = reason;
  }
}

function refuse(reason: Localized): never {
  throw new RenameRefusal(reason);
}

export function prepareRename(around: Surroundings, document: ScsDocument, position: Position): Renamable {
  const token = document.nameAt(position) ?? refuse(renameRefusals.noName());
  const name = document.textOf(token);
  const shared = document.isShared(name);
  if (shared) refuseBuiltIn(around, name);
  return { name, range: document.placeOf(token), shared };
}

function refuseBuiltIn(around: Surroundings, name: string): void {
  if (typeKeynode(name) || around.project.filesMentioning(around.elementOf(name), 0).builtIn)
    refuse(renameRefusals.builtIn(name));
}

function checkSpelling(name: string, newName: string): void {
  const [token] = tokenize(newName);
  const isOneName =
    (token?.kind === 'name' || token?.kind === 'alias') && token.end - token.start === newName.length;
  if (!isOneName || !/^@?[\w.]+$/.test(newName) || !isValidIdentifier(newName))
    refuse(renameRefusals.notAName(newName));
  const sortOf = (each: string): string =>
    each.startsWith('@') ? 'alias' : `${scopeOf(each)} ${constancyOfName(each)}`;
  if (sortOf(name) !== sortOf(newName)) refuse(renameRefusals.otherSort(name, newName));
  if (typeKeynode(newName)) refuse(renameRefusals.taken(newName));
}

function editsIn(document: ScsDocument, name: string, newName: string): TextEdit[] {
  const edits = spellingsOf(document, name).map((span) => ({ ...document.placeOf(span), text: newName }));
  if (edits.length > 0 && spellingsOf(document, newName).length > 0) refuse(renameRefusals.taken(newName));
  return edits;
}

export function renameLocal(
  around: Surroundings,
  document: ScsDocument,
  name: string,
  newName: string,
): TextEdit[] {
  checkSpelling(name, newName);
  const isIncluded = /\.scsi$/i.test(document.source.file);
  const clash = [...includesOf(around, document)].some(
    ({ mentions }) => mentions.has(name) || mentions.has(newName),
  );
  if (isIncluded || clash) refuse(renameRefusals.sharedWithInclude(name));
  return editsIn(document, name, newName);
}

function* includesOf(
  around: Surroundings,
  document: ScsDocument,
  seen = new Set<string>(),
): Generator<ScsDocument> {
  for (const node of document.nodes) {
    const file =
      node.kind === 'contour' && node.include && pathOfUrl(node.include.address, document.source.file);
    const included = file && !seen.has(file) && seen.add(file) && around.documentOf(file);
    if (!included) continue;
    yield included;
    yield* includesOf(around, included, seen);
  }
}

/** With `saved`, the edits are about the files on disk; otherwise open texts take their place. */
export function renameShared(
  around: Surroundings,
  name: string,
  newName: string,
  saved: boolean,
): TextEdit[] {
  refuseBuiltIn(around, name);
  checkSpelling(name, newName);
  if (around.elementOf(newName) !== 0) refuse(renameRefusals.taken(newName));
  const built = new Set(around.project.filesMentioning(around.elementOf(name), Infinity).files);
  const broken = new Set(around.project.filesWithErrors());
  const open = saved ? [] : around.open.keys();
  const edits = [...new Set([...built, ...broken, ...open])].flatMap((file) => {
    const document = saved ? around.savedDocumentOf(file) : around.documentOf(file);
    const own = document ? editsIn(document, name, newName) : [];
    // A broken file keeps its last good facts, and with them the old name.
    if (broken.has(file) && (own.length > 0 || built.has(file))) refuse(renameRefusals.hasErrors(file));
    const isEdited = !saved && around.open.has(file);
    if (built.has(file) && own.length === 0 && !isEdited) refuse(renameRefusals.implied(name, file));
    return document?.isShared(name) === false ? [] : own;
  });
  return edits.length > 0 ? edits : refuse(renameRefusals.notInSources(name));
}

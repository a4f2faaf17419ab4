import type { Diagnostic, TextEdit } from '../../main/scs/diagnostic.ts';
import { unencodable } from '../../main/scs/encoding.ts';
import { applyEdits } from '../../main/scs/text-edits.ts';
import type { FileContents } from '../../main/workbench/api/files.ts';
import type { Source } from '../../main/workbench/api/language.ts';
import { toFailure } from '../../main/workbench/api/protocol.ts';
import { baseName, recall, remember, request } from '../shell/index.ts';
import { ask } from '../ui/index.ts';
import { t } from './messages.ts';

export const DRAFT_PREFIX = 'editor.draft.';
const MOST_CHARACTERS_SHOWN = 12;
const DECLARED_ENCODING = /^(<\?xml[^>]*?\sencoding\s*=\s*["'])[^"']+/;

/** Unsaved text, with the version of the file that it was made from. */
interface Draft {
  text: string;
  version: string | null;
}

/** The text of one file as the window has it, saved or not. Every field is reactive. */
export class TextDocument {
  file = $state('');
  /** Why the file could not be read. */
  error: unknown = $state.raw();
  /** Of the present text, while it is shown or unsaved. */
  diagnostics: Diagnostic[] | undefined = $state.raw();

  /** `null` if there is no such file, `undefined` until that is known. */
  #disk: FileContents | null | undefined = $state.raw();
  #draft: Draft | undefined = $state.raw();
  /** What stays on show when the file is deleted. */
  #lastOnDisk: FileContents | undefined = $state.raw();
  /** Reads and writes take turns, so that our own save is never taken for somebody else's. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(file: string) {
    this.file = file;
    this.#draft = recall<Draft>(DRAFT_PREFIX + file);
  }

  get isLoaded(): boolean {
    return this.#draft !== undefined || this.#lastOnDisk !== undefined;
  }

  /** With the file's own line ends. */
  get text(): string {
    return this.#draft?.text ?? this.#lastOnDisk?.text ?? '';
  }

  /** An editor ends a line at a lone CR, and the engine has to count lines in the same way. */
  get source(): Source {
    return { file: this.file, text: this.text.replace(/\r(?!\n)/g, '\n') };
  }

  get encoding(): string {
    return this.#lastOnDisk?.encoding ?? 'utf-8';
  }

  get isReadOnly(): boolean {
    return this.#lastOnDisk?.readOnly ?? false;
  }

  get isUnsaved(): boolean {
    return this.#draft !== undefined;
  }

  get isDeleted(): boolean {
    return this.#disk === null && this.isLoaded;
  }

  /** The text on disk, if that has changed under the unsaved edits. */
  get conflictingText(): string | undefined {
    const disk = this.#disk;
    return disk && this.#draft && disk.version !== this.#draft.version ? disk.text : undefined;
  }

  /** Replaces the text. In an open editor that is one step of undo. */
  edit(text: string): void {
    const version = this.#draft ? this.#draft.version : (this.#disk?.version ?? null);
    this.#setDraft(text === this.#disk?.text ? undefined : { text, version });
  }

  apply(edits: readonly TextEdit[]): void {
    this.edit(applyEdits(this.text, edits));
  }

  revert(): void {
    this.#setDraft(undefined);
  }

  moveTo(file: string): void {
    const draft = this.#draft;
    this.#setDraft(undefined);
    this.file = file;
    this.#setDraft(draft);
  }

  /** Reads the file again. Unsaved edits stay. */
  refresh(): Promise<void> {
    return this.#inTurn(() => this.#read());
  }

  /** Asks the user before anything would be lost. Resolves with false if the text was not saved. */
  save({ overwrite = false, asUtf8 = false } = {}): Promise<boolean> {
    return this.#inTurn(async () => {
      for (let attempt = 0; ; attempt++) {
        try {
          return await this.#write(overwrite && attempt === 0, asUtf8);
        } catch (error) {
          if (toFailure(error).code !== 'stale' || attempt > 0) throw error;
          await this.#read();
        }
      }
    });
  }

  /** For a tab's `beforeClose`: false if the user wants to go on editing. */
  async confirmClose(): Promise<boolean> {
    if (!this.isUnsaved) return true;
    const choice = await ask({
      title: t('closeTitle', { file: baseName(this.file) }),
      choices: [
        { id: 'discard', label: t('discard'), danger: true },
        { id: 'save', label: t('save') },
      ],
    });
    if (choice === 'discard') this.revert();
    return choice === 'save' ? this.save() : choice === 'discard';
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => {});
    return result;
  }

  #setDraft(draft: Draft | undefined): void {
    if (draft === this.#draft) return;
    this.#draft = draft;
    remember(DRAFT_PREFIX + this.file, draft ?? null);
  }

  async #read(): Promise<void> {
    try {
      const contents = await request('files.read', { file: this.file });
      this.#disk = this.#lastOnDisk = contents;
      this.error = undefined;
      if (this.#draft?.text === contents.text) this.revert();
    } catch (error) {
      if (toFailure(error).code === 'not-found') this.#disk = null;
      this.error = error;
    }
  }

  async #write(overwrite: boolean, asUtf8: boolean): Promise<boolean> {
    if (!this.isUnsaved && !this.isDeleted && !asUtf8) return true;
    if (this.conflictingText !== undefined && !overwrite && !(await this.#confirmOverwrite())) return false;
    const missing = asUtf8 ? [] : unencodable(this.text, { name: this.encoding, bom: false });
    if (missing.length > 0 && !(await this.#confirmUtf8(missing))) return false;
    const converts = asUtf8 || missing.length > 0;
    if (converts) this.edit(this.text.replace(DECLARED_ENCODING, '$1UTF-8'));

    const { file, text } = this;
    const encoding = converts ? 'utf-8' : this.encoding;
    const draft = this.#draft;
    const { version } = await request('files.write', {
      file,
      text,
      encoding,
      version: this.#disk?.version ?? null,
    });
    // The user may have typed on while the file was being written.
    const latest = this.#draft === draft ? text : this.text;
    this.#disk = this.#lastOnDisk = { text, encoding, version, readOnly: false };
    this.#setDraft(latest === text ? undefined : { text: latest, version });
    return true;
  }

  async #confirmOverwrite(): Promise<boolean> {
    const choice = await ask({
      title: t('conflictTitle', { file: baseName(this.file) }),
      text: t('conflictText'),
      choices: [{ id: 'overwrite', label: t('overwrite'), danger: true }],
    });
    return choice === 'overwrite';
  }

  async #confirmUtf8(missing: string[]): Promise<boolean> {
    const { encoding } = this;
    const characters = missing.slice(0, MOST_CHARACTERS_SHOWN).join(' ');
    const choice = await ask({
      title: t('encodingTitle', { encoding }),
      text: t('encodingText', { file: baseName(this.file), encoding, characters }),
      choices: [{ id: 'convert', label: t('saveAsUtf8') }],
    });
    return choice === 'convert';
  }
}

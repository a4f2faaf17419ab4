// One specification as the window has it. It holds no fact of its own: all is read from the documents.
import type { TextEdit } from '../../main/scs/diagnostic.ts';
import { applySplices } from '../../main/scs/editing/splices.ts';
import { parse } from '../../main/scs/parser.ts';
import type { AgentKey, FieldProblem, UnsavedText } from '../../main/workbench/api/specifications.ts';
import { documentOf, loadDocument } from '../editor/index.ts';
import { request } from '../shell/index.ts';
import { toast } from '../ui/index.ts';
import { agentList } from './agent-list.ts';
import { t } from './messages.ts';
import type { FileSplice } from './specification-edits.ts';
import { filesOf } from './specification-files.ts';
import { SpecificationText } from './specification-text.ts';

const CHECK_DELAY_MS = 150;

/** Make it while a component starts: it checks the text for as long as that component lives. */
export class Draft {
  /** `null` while the text has errors that keep it from being checked. */
  problems: FieldProblem[] | null = $state.raw([]);
  /** The kind of the action class in memory, for a class that these files do not describe. */
  kindElsewhere: string | undefined = $state();
  /** The places of fixes hold only for the text that was checked. */
  isChecked = $state(false);

  readonly #key: () => AgentKey;
  readonly documents = $derived.by(() => filesOf(this.#key(), agentList.value).map(documentOf));
  readonly #trees = $derived(this.documents.map(({ text, file }) => parse(text, file)));
  readonly text = $derived.by(() => new SpecificationText(this.#trees, this.#key().name));
  readonly syntaxError = $derived(
    this.#trees.flatMap(({ diagnostics }) => diagnostics).find(({ severity }) => severity === 'error'),
  );
  readonly unsaved: UnsavedText[] = $derived(
    this.documents.filter(({ isUnsaved }) => isUnsaved).map(({ file, text }) => ({ file, text })),
  );

  constructor(key: () => AgentKey) {
    this.#key = key;
    $effect(() => this.#check());
  }

  get name(): string {
    return this.#key().name;
  }

  get isLoaded(): boolean {
    return this.documents.every(({ isLoaded, error }) => isLoaded || error);
  }

  change(splices: FileSplice[]): void {
    if (splices.length === 0) toast(t('onlyInText'));
    for (const [file, inFile] of Map.groupBy(splices, (splice) => splice.file)) {
      const document = documentOf(file);
      document.edit(applySplices(document.text, inFile));
    }
  }

  applyFix(edits: TextEdit[]): void {
    for (const [file, inFile] of Map.groupBy(edits, (edit) => edit.file)) {
      void loadDocument(file).then((document) => document.apply(inFile));
    }
  }

  #check(): (() => void) | undefined {
    if (this.documents.length === 0) return undefined;
    const params = { agent: this.#key(), unsaved: this.unsaved };
    // The list is fetched again after each save, when other files may have changed the answer.
    void [agentList.value, this.text];
    this.isChecked = false;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const checked = await request('specifications.check', params);
      if (!isCurrent) return;
      this.problems = checked?.problems ?? null;
      this.kindElsewhere = checked?.actionKind;
      this.isChecked = true;
    }, CHECK_DELAY_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }
}

// A Monaco model for each document that something shows, kept equal to the document in both directions.
import { editor, Range, Uri } from 'monaco-editor/editor.js';
import { untrack } from 'svelte';
import type { Source } from '../../../main/workbench/api/language.ts';
import { openFile, tabs } from '../../shell/index.ts';
import { languageOf } from '../file-types.ts';
import { LineEnds, withLineFeeds } from '../line-ends.ts';
import type { TextDocument } from '../text-document.svelte.ts';

/** Below a folder of its own, since a file's name may begin with `../`. */
const ROOT = '/workspace/';

export interface HeldModel {
  model: editor.ITextModel;
  release(): void;
}

/* eslint-disable svelte/prefer-svelte-reactivity -- nothing is drawn from the maps of this file */
const bindings = new Map<string, Binding>();

export function uriOf(file: string): Uri {
  return Uri.from({ scheme: 'file', path: ROOT + file });
}

export function fileOfUri({ scheme, path }: Uri): string | undefined {
  return scheme === 'file' && path.startsWith(ROOT) ? path.slice(ROOT.length) : undefined;
}

/** A model that shows no file is a fragment. */
export function sourceOf(model: editor.ITextModel): Source {
  return bindings.get(fileOfUri(model.uri) ?? '')?.document.source ?? { file: '', text: model.getValue() };
}

/** The model lives until all who hold it have released it. */
export function holdModel(document: TextDocument): HeldModel {
  return untrack(() => {
    const { file } = document;
    const binding = bindings.get(file) ?? new Binding(document);
    bindings.set(file, binding);
    binding.holders++;
    const release = (): void => {
      if (--binding.holders > 0) return;
      bindings.delete(file);
      binding.dispose();
    };
    return { model: binding.model, release };
  });
}

/** Replaces only what differs, so that the caret, the folds and the history of undo stay. */
export function replaceText(model: editor.ITextModel, text: string): void {
  const old = model.getValue();
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head++;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  // An edit may not cut a surrogate pair in two.
  if (/[\ud800-\udbff]/.test(old.charAt(head - 1))) head--;
  if (/[\udc00-\udfff]/.test(old.charAt(old.length - tail))) tail--;
  const range = Range.fromPositions(model.getPositionAt(head), model.getPositionAt(old.length - tail));
  model.pushStackElement();
  model.pushEditOperations([], [{ range, text: text.slice(head, text.length - tail) }], () => null);
  model.pushStackElement();
}

export function createModel(text: string, language: string, uri?: Uri): editor.ITextModel {
  const model = editor.createModel(withLineFeeds(text), language, uri);
  model.setEOL(editor.EndOfLineSequence.LF);
  return model;
}

class Binding {
  readonly document: TextDocument;
  readonly model: editor.ITextModel;
  holders = 0;
  /** The document's text as the model last had it. */
  private text: string;
  private ends: LineEnds;
  /** By version of the model, so that undo brings back the ends of mixed lines too. */
  private readonly earlierEnds = new Map<number, LineEnds>();
  private isFollowing = false;
  private readonly stopFollowing: () => void;

  constructor(document: TextDocument) {
    this.document = document;
    this.text = document.text;
    this.ends = LineEnds.of(this.text);
    this.model = createModel(this.text, languageOf(document.file), uriOf(document.file));
    this.noteEnds();
    this.model.onDidChangeContent((event) => this.modelChanged(event));
    this.stopFollowing = $effect.root(() => {
      $effect(() => {
        const { text } = document;
        untrack(() => this.follow(text));
      });
    });
  }

  dispose(): void {
    this.stopFollowing();
    this.model.dispose();
  }

  private noteEnds(): void {
    if (this.ends.mixed) this.earlierEnds.set(this.model.getAlternativeVersionId(), this.ends);
  }

  private follow(text: string): void {
    if (text === this.text) return;
    this.text = text;
    this.ends = LineEnds.of(text);
    this.isFollowing = true;
    replaceText(this.model, withLineFeeds(text));
    this.isFollowing = false;
    this.noteEnds();
  }

  private modelChanged({ changes }: editor.IModelContentChangedEvent): void {
    if (this.isFollowing) return;
    this.ends = this.earlierEnds.get(this.model.getAlternativeVersionId()) ?? this.ends.after(changes);
    this.noteEnds();
    this.text = this.ends.restore(this.model.getValue());
    this.document.edit(this.text);
    this.ensureTab();
  }

  /** A rename in TypeScript edits files that are not open, and unsaved text must be in sight. */
  private ensureTab(): void {
    const { file } = this.document;
    if (tabs.all.some((tab) => tab.file === file)) return;
    const { active } = tabs;
    openFile(file, undefined, { focus: false });
    if (active) tabs.show(active);
  }
}

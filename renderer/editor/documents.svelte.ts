// The texts that the window has read. They outlive their tabs, and know nothing of Monaco.
import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { Diagnostic } from '../../main/scs/diagnostic.ts';
import { afterMove, isWithin } from '../shell/file-names.ts';
import { on, onReady, recallAll, request } from '../shell/index.ts';
import { isScs } from './file-types.ts';
import { DRAFT_PREFIX, TextDocument } from './text-document.svelte.ts';

const CHECK_DELAY_MS = 120;
/** A long text takes longer to check, so it waits for a longer pause in the typing. */
const CHARACTERS_PER_MS = 1000;
const LONGEST_DELAY_MS = 2000;

// eslint-disable-next-line svelte/prefer-svelte-reactivity -- it grows while views are being drawn
const documents = new Map<string, TextDocument>();
const viewers = new SvelteMap<TextDocument, number>();
let unsaved: TextDocument[] = $state.raw([]);
/** Counts what may change the problems of a text that stays the same: other files, and restarts. */
let surroundings = $state(0);

/** The document of a file. It is read on first use, and follows the disk from then on. */
export function documentOf(file: string): TextDocument {
  if (!documents.has(file)) {
    // A root of its own, so that it does not end with the component that happened to ask first.
    $effect.root(() => {
      const document = new TextDocument(file);
      documents.set(file, document);
      void document.refresh();
      $effect(() => listIfUnsaved(document));
      $effect(() => keepChecked(document));
    });
  }
  return documents.get(file)!;
}

/** Resolves once the text is there, or `error` says why it is not. */
export async function loadDocument(file: string): Promise<TextDocument> {
  const document = documentOf(file);
  if (!document.isLoaded) await document.refresh();
  return document;
}

export function unsavedDocuments(): TextDocument[] {
  return unsaved;
}

export function isUnsaved(file: string): boolean {
  return unsaved.some((document) => document.file === file);
}

export async function saveAll(): Promise<void> {
  for (const document of unsaved) await document.save();
}

export function problemsOfUnsaved(): ReadonlyMap<string, Diagnostic[]> {
  const checked = unsaved.flatMap(({ file, diagnostics }) =>
    diagnostics ? [[file, diagnostics] as const] : [],
  );
  return new SvelteMap(checked);
}

/** Keeps the document's `diagnostics` current, until the returned function is called. */
export function showDocument(document: TextDocument): () => void {
  const count = (step: number): void =>
    untrack(() => void viewers.set(document, (viewers.get(document) ?? 0) + step));
  count(1);
  return () => count(-1);
}

function listIfUnsaved(document: TextDocument): void {
  const { isUnsaved } = document;
  untrack(() => {
    if (unsaved.includes(document) === isUnsaved) return;
    unsaved = isUnsaved ? [...unsaved, document] : unsaved.filter((other) => other !== document);
  });
}

function keepChecked(document: TextDocument): void {
  const openFile = $derived(
    document.isLoaded && isScs(document.file) && (document.isUnsaved || viewers.get(document))
      ? document.file
      : undefined,
  );
  $effect(() => {
    const file = openFile;
    if (!file) return;
    return () => {
      document.diagnostics = undefined;
      void request('language.close', { file });
    };
  });
  $effect(() => {
    if (!openFile) return;
    void surroundings;
    const { source } = document;
    const delay = Math.min(CHECK_DELAY_MS + source.text.length / CHARACTERS_PER_MS, LONGEST_DELAY_MS);
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const diagnostics = await request('language.diagnostics', source);
      if (isCurrent) document.diagnostics = diagnostics;
    }, delay);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  });
}

function refreshWithin(places: string[]): void {
  for (const [file, document] of documents) {
    if (places.some((place) => isWithin(file, place))) void document.refresh();
  }
  surroundings++;
}

function followMove(from: string, to: string): void {
  for (const [file, document] of [...documents]) {
    if (!isWithin(file, from)) continue;
    documents.delete(file);
    document.moveTo(afterMove(file, from, to));
    documents.set(document.file, document);
  }
}

/** Brings back the unsaved text of the last run, and begins to follow the disk. */
export function startDocuments(): void {
  for (const [file] of recallAll(DRAFT_PREFIX)) documentOf(file);
  on('files.changed', (changes) => refreshWithin(changes.map(({ file }) => file)));
  on('files.moved', ({ from, to }) => followMove(from, to));
  onReady(() => refreshWithin([...documents.keys()]));
}

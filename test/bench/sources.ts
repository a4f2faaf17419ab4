// The sources that are measured: a real corpus where there is one, and generated ones.
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { times } from '../support/wire-requests.ts';
import type { Bench } from './options.ts';
import { runToEnd } from './servers.ts';

const GEOGRAPHY = 'corpus/geography';
const BOOKS_PER_FILE = 25;
const FILES_PER_FOLDER = 50;
/** As many elements as geography has. */
const STAND_IN_FILES = 270;

export function sharedFile({ shared }: Bench, name: string): string | undefined {
  return existsSync(join(shared, name)) ? join(shared, name) : undefined;
}

/** The ratios that are asked of a build hold for this corpus, and not for a small one. */
export const isGeography = (bench: Bench): boolean => !bench.corpus && !!sharedFile(bench, GEOGRAPHY);

const book = (n: number) => `
book_${n} <- concept_book; <- genre_${n % 40};
  => nrel_main_idtf: [Книга ${n}] (* <- lang_ru;; *); [Book ${n}] (* <- lang_en;; *);
  => nrel_author: author_${n >> 2};
  => nrel_cites: book_${n >> 1};
  => nrel_chapters: < ..first_${n}; ..last_${n} >;;
`;

function writeLibrary(folder: string, files: number): void {
  for (let file = 0; file < files; file++) {
    const shelf = join(folder, `shelf_${Math.floor(file / FILES_PER_FOLDER)}`);
    const books = times(BOOKS_PER_FILE, (index) => book(file * BOOKS_PER_FILE + index));
    mkdirSync(shelf, { recursive: true });
    writeFileSync(join(shelf, `books_${file}.scs`), books.join(''));
  }
}

/** A new folder of generated sources. */
export async function generatedSources(bench: Bench, files: number): Promise<string> {
  const folder = mkdtempSync(join(bench.scratch, 'generated-'));
  const generator = sharedFile(bench, 'bench/make-kb.mjs');
  if (generator) await runToEnd(process.execPath, [generator, folder, String(files)]);
  else writeLibrary(folder, files);
  return folder;
}

/** A new copy that may be written to. */
export function corpusCopy(bench: Bench, folder = mkdtempSync(join(bench.scratch, 'corpus-'))): string {
  const corpus = bench.corpus ?? sharedFile(bench, GEOGRAPHY);
  if (!corpus) {
    bench.report.note('  There is no corpus, so generated sources stand in for it.');
    writeLibrary(folder, STAND_IN_FILES);
    return folder;
  }
  cpSync(corpus, folder, { recursive: true });
  for (const name of ['', ...readdirSync(folder, { recursive: true, encoding: 'utf8' })]) {
    chmodSync(join(folder, name), statSync(join(folder, name)).mode | 0o200);
  }
  return folder;
}

/** The name of one of the things that generated sources describe. There are more of them than files. */
export function generatedNames(bench: Bench): (n: number) => string {
  const prefix = sharedFile(bench, 'bench/make-kb.mjs') ? 'entity' : 'book';
  return (n) => `${prefix}_${n}`;
}

// A module's sources and its bundled dependencies, compiled to the body of one function.
import { realpath } from 'node:fs/promises';
import { relative, resolve, sep } from 'node:path';
import type { BuildFailure, Message } from 'esbuild';
import type { Place } from '../../../scs/diagnostic.ts';
import type { ModuleProblem } from '../reports.ts';
import { EXPORT, IMPORT_META, importsPlugin } from './imports.ts';

export interface CompiledModule {
  code: string;
  sourceMap: string;
  /** Every file that went in, relative to the workspace root. */
  inputs: string[];
}

export type Compilation = { compiled: CompiledModule } | { problems: ModuleProblem[] };

const STARTER = '<starter>';

/** `entry` is relative to `root`, with `/`. */
export async function compileModule(root: string, entry: string): Promise<Compilation> {
  try {
    return { compiled: await bundle(root, entry) };
  } catch (error) {
    const { errors = [{ text: String(error), location: null }] } = error as Partial<BuildFailure>;
    return { problems: errors.map(toProblem) };
  }
}

async function bundle(root: string, entry: string): Promise<CompiledModule> {
  const { build } = await import('esbuild');
  const realRoot = await realpath(root);
  const { outputFiles, metafile } = await build({
    absWorkingDir: realRoot,
    // The ES format allows `await` at the top level. With this starter its output has no import or export.
    stdin: {
      contents: `import * as entry from ${JSON.stringify(`./${entry}`)}; ${EXPORT}(entry.default);`,
      resolveDir: realRoot,
      sourcefile: STARTER,
    },
    format: 'esm',
    bundle: true,
    platform: 'node',
    target: 'es2023',
    supported: { 'dynamic-import': false },
    define: { 'import.meta': IMPORT_META },
    keepNames: true,
    plugins: [importsPlugin()],
    outfile: 'module.js',
    write: false,
    metafile: true,
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
  });
  const textOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  const inputs = Object.keys(metafile.inputs).filter((file) => file !== STARTER && !/^ostis-\w+:/.test(file));
  // If the root is a symbolic link, `..` leads elsewhere from it than from its target.
  const fromRoot = (file: string): string =>
    file.startsWith('../') ? relative(root, resolve(realRoot, file)).split(sep).join('/') : file;
  return { code: textOf('.js'), sourceMap: textOf('.map'), inputs: inputs.map(fromRoot) };
}

function toProblem({ text, location }: Pick<Message, 'text' | 'location'>): ModuleProblem {
  const message = text.replace(/"ostis-api:([^"]*)"/, '"$1"');
  return { kind: 'compile', message: { en: message, ru: message }, place: toPlace(location) };
}

function toPlace(location: Message['location']): Place | undefined {
  if (!location || location.file === STARTER) return undefined;
  // esbuild counts columns in bytes.
  const bytes = Buffer.from(location.lineText);
  const columnAt = (byte: number): number => bytes.subarray(0, byte).toString().length + 1;
  const { file, line, column, length } = location;
  return { file, line, column: columnAt(column), endLine: line, endColumn: columnAt(column + length) };
}

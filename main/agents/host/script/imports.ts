// What each import of a module becomes: the running API, a `require` at run time, or bundled code.
import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { OnLoadResult, OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { decode } from '../../../scs/encoding.ts';

export const PACKAGE_NAME = 'ostis-workstation';

/** Names that compiled code expects around it. */
export const EXPORT = '__ostisExport';
export const REQUIRE = '__ostisRequire';
export const IMPORT_META = '__ostisImportMeta';

const NESTED_RESOLVE = Symbol('nested resolve');
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

export function importsPlugin(): Plugin {
  return {
    name: 'imports',
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, (request) => resolveBareName(build, request));
      build.onLoad({ filter: /^/, namespace: 'ostis-api' }, loadApi);
      build.onLoad({ filter: /^/, namespace: 'ostis-required' }, ({ path }) => ({
        contents: `module.exports = ${REQUIRE}(${JSON.stringify(path)});`,
      }));
      build.onLoad({ filter: /^/, namespace: 'ostis-meta' }, ({ path }) => ({
        contents: JSON.stringify({ url: pathToFileURL(path).href, filename: path, dirname: dirname(path) }),
        loader: 'json',
      }));
      build.onLoad({ filter: /\.([cm]?[jt]s|json)$/, namespace: 'file' }, ({ path }) => loadSource(path));
    },
  };
}

async function resolveBareName(
  build: PluginBuild,
  { path, kind, importer, resolveDir, pluginData }: OnResolveArgs,
): Promise<OnResolveResult | undefined> {
  if (pluginData === NESTED_RESOLVE) return undefined;
  if (path === PACKAGE_NAME) return { path, namespace: 'ostis-api' };
  if (path === IMPORT_META) return { path: importer, namespace: 'ostis-meta' };
  if (isBuiltin(path)) return { path, namespace: 'ostis-required' };
  const found = await build.resolve(path, { kind, importer, resolveDir, pluginData: NESTED_RESOLVE });
  if (found.errors.length === 0) {
    return (await isLeftToNode(found.path)) ? { path: found.path, namespace: 'ostis-required' } : undefined;
  }
  // A `require` may stand in a `try`, and esbuild knows whether it does.
  if (kind !== 'import-statement') return undefined;
  return { errors: [{ text: `Cannot find "${path}". Install it with npm install in the module's folder.` }] };
}

/** Real named exports make a misspelt import an error at its line. */
async function loadApi(): Promise<OnLoadResult> {
  const names = Object.keys(await import('../../index.ts')).join(', ');
  return { contents: `export const { ${names} } = ${REQUIRE}(${JSON.stringify(PACKAGE_NAME)});` };
}

/**
 * A CommonJS package may hold native code or read files beside itself, which a bundle would break.
 * One that uses our API must be bundled all the same, to get the running copy of it.
 */
async function isLeftToNode(file: string): Promise<boolean> {
  const folder = PACKAGE_FOLDER.exec(file)?.[0];
  if (!folder || !/\.(c?js|node)$/.test(file)) return false;
  const manifest = await readFile(join(folder, 'package.json'), 'utf8').catch(() => '{}');
  if (manifest.includes(`"${PACKAGE_NAME}"`)) return false;
  return extname(file) !== '.js' || !/^(import|export)[\s{*]/m.test(await readFile(file, 'utf8'));
}

/** Reads a file in any encoding that the editor opens, since esbuild knows only UTF-8. */
async function loadSource(path: string): Promise<OnLoadResult> {
  const { text } = decode(await readFile(path), path);
  // Each file gets its own `import.meta`. The import goes last, so that no line or column moves.
  const hasMeta = /\.m?[jt]s$/.test(path) && text.includes('import.meta');
  return {
    contents: hasMeta ? `${text}\nimport ${IMPORT_META} from '${IMPORT_META}';` : text,
    loader: 'default',
  };
}

// Modules are checked in the window, against the declarations of the API and the other files of the module.
import { languages } from 'monaco-editor/editor.js';
import {
  ModuleKind,
  ModuleResolutionKind,
  ScriptTarget,
  typescriptDefaults,
} from 'monaco-editor/languages/features/typescript/register.js';
import { isWithin } from '../../shell/file-names.ts';
import { folderOf, on, request } from '../../shell/index.ts';
import { loadDocument } from '../documents.svelte.ts';
import { languageOf } from '../file-types.ts';
import { holdModel, type HeldModel } from './models.svelte.ts';

const MOST_NEIGHBOURS = 100;

/** Node's own declarations are not bundled, so what comes from Node has the type `any`. */
const NODE_DECLARATIONS = `
declare module 'node:*';
declare const process: any;
declare const Buffer: any;
type Buffer = any;
declare function setImmediate(callback: () => void): unknown;
`;

export function configureTypeScript(): void {
  typescriptDefaults.setCompilerOptions({
    target: ScriptTarget.ESNext,
    module: ModuleKind.ESNext,
    moduleResolution: ModuleResolutionKind.NodeJs,
    lib: ['esnext', 'webworker'],
    strict: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    allowNonTsExtensions: true,
    esModuleInterop: true,
    skipLibCheck: true,
    noEmit: true,
  });
  typescriptDefaults.setEagerModelSync(true);
  typescriptDefaults.addExtraLib(NODE_DECLARATIONS, 'file:///node.d.ts');
  languages.onLanguage('typescript', async () => {
    const typings = await request('language.typings');
    typescriptDefaults.addExtraLib(typings, 'file:///node_modules/ostis-workstation/index.d.ts');
  });
}

/** The packages that a package.json names, which are taken on trust as well. */
async function declarePackages(manifests: string[]): Promise<string> {
  const documents = await Promise.all(manifests.map(loadDocument));
  const names = documents.flatMap(({ text }) => {
    try {
      return Object.keys(JSON.parse(text).dependencies ?? {});
    } catch {
      return [];
    }
  });
  const patterns = names
    .filter((name) => name !== 'ostis-workstation')
    .flatMap((name) => [name, `${name}/*`]);
  return patterns.map((pattern) => `declare module ${JSON.stringify(pattern)};`).join('\n');
}

/** Lets the service see the files that `file` may import, until the returned function is called. */
export function holdNeighbours(file: string): () => void {
  const folder = /^modules\/[^/]+(?=\/)/.exec(file)?.[0] ?? folderOf(file);
  let held: HeldModel[] = [];
  let isWanted = true;

  async function hold(): Promise<void> {
    const { files } = await request('files.list');
    const scripts = files.filter(
      (other) => languageOf(other) === 'typescript' && other.startsWith('modules/'),
    );
    const nearFirst = scripts.sort((a, b) => Number(isWithin(b, folder)) - Number(isWithin(a, folder)));
    const documents = await Promise.all(nearFirst.slice(0, MOST_NEIGHBOURS).map(loadDocument));
    const manifests = ['package.json', `${folder}/package.json`].filter((name) => files.includes(name));
    const packages = await declarePackages(manifests);
    if (!isWanted) return;
    const before = held;
    held = documents.filter(({ isLoaded }) => isLoaded).map(holdModel);
    for (const { release } of before) release();
    // A changed library makes Monaco check every model again, which a new model alone does not.
    const seen = `// ${JSON.stringify(scripts)}`;
    typescriptDefaults.addExtraLib(
      `${seen}\n${packages}`,
      `file:///packages/${encodeURIComponent(folder)}.d.ts`,
    );
  }

  void hold();
  const stop = on('files.changed', (changes) => {
    if (changes.some(({ file, kind }) => kind !== 'changed' || file.endsWith('package.json'))) void hold();
  });
  return () => {
    stop();
    isWanted = false;
    for (const { release } of held) release();
  };
}

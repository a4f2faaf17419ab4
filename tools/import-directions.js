// An ESLint rule that holds the import directions of docs/architecture.md.
import { isBuiltin } from 'node:module';
import path from 'node:path';

const ROOT = path.join(import.meta.dirname, '..');
const SC_TYPES = ['main/memory/sc-type.ts', 'main/memory/keynodes.ts', 'main/memory/errors.ts'];
const CORE = ['main/memory', 'main/scs', 'main/installation.ts'];
const PARTS = [...CORE, 'main/language', 'main/workspace', 'main/agents', 'main/server', 'main/knowledge'];

/** The first layer that holds a file is its own. */
const LAYERS = [
  { folder: 'main/memory', node: false, uses: [] },
  { folder: 'main/scs', node: false, uses: ['main/memory'] },
  { folder: 'main/language', uses: [...CORE, 'main/agents/specification'] },
  { folder: 'main/knowledge', node: false, uses: CORE },
  { folder: 'main/workspace', uses: [...CORE, 'native'] },
  { folder: 'main/agents', uses: CORE },
  { folder: 'main/server', uses: CORE },
  { folder: 'main/workbench', uses: PARTS },
  { folder: 'main/engine', uses: [...PARTS, 'main/workbench', 'native'] },
  { folder: 'main/cli', uses: ['main', 'native'] },
  { folder: 'main/desktop', uses: ['main', 'native'] },
  { folder: 'native', uses: ['main/memory'] },
  { folder: 'renderer', node: false, uses: [...SC_TYPES, 'main/scs', 'main/workbench/api'] },
  { folder: 'kb', uses: [] },
];

const PACKAGE_OWNERS = { electron: 'main/desktop', 'better-sqlite3': 'native' };

const isWithin = (file, place) => file === place || file.startsWith(`${place}/`);
const fromRoot = (file) => path.relative(ROOT, file).split(path.sep).join('/');

function refusal(layer, file, specifier) {
  if (isBuiltin(specifier)) return layer.node === false ? 'Node modules' : undefined;
  if (!specifier.startsWith('.')) {
    const owner = PACKAGE_OWNERS[specifier];
    return owner && owner !== layer.folder ? `${specifier}, which belongs to ${owner}` : undefined;
  }
  const target = fromRoot(path.resolve(path.dirname(file), specifier));
  const allowed = [layer.folder, ...layer.uses];
  return allowed.some((place) => isWithin(target, place)) ? undefined : target;
}

export const importDirections = {
  meta: { type: 'problem', schema: [], messages: { refused: '{{folder}} may not import {{what}}.' } },
  create(context) {
    const layer = LAYERS.find(({ folder }) => isWithin(fromRoot(context.filename), folder));
    if (!layer) return {};
    const check = (node) => {
      if (typeof node.source?.value !== 'string') return;
      const what = refusal(layer, context.filename, node.source.value);
      if (what) context.report({ node, messageId: 'refused', data: { folder: layer.folder, what } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

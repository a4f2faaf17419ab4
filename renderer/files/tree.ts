import { BASE_FOLDER, type FileListing } from '../../main/workbench/api/files.ts';
import { baseName, folderOf } from '../shell/file-names.ts';

export interface TreeNode {
  file: string;
  name: string;
  /** Only a folder has them. */
  children?: TreeNode[];
}

export interface TreeRow {
  file: string;
  /** A chain of folders that hold nothing else is one row, named `a/b/c`. */
  label: string;
  /** A neighbour's name begins the same way, so the end of this one must stay in view. */
  isAlike: boolean;
  isFolder: boolean;
  isOpen: boolean;
  depth: number;
  /** Among its siblings, from 1. */
  position: number;
  siblings: number;
}

const ALIKE_LETTERS = 18;

const byName = new Intl.Collator(undefined, { numeric: true }).compare;
const sorted = new WeakSet<TreeNode[]>();

export function buildTree({ files, folders }: FileListing): TreeNode[] {
  const contents = new Map<string, TreeNode[]>([['', []]]);
  function contentsOf(folder: string): TreeNode[] {
    let children = contents.get(folder);
    if (!children) {
      contents.set(folder, (children = []));
      contentsOf(folderOf(folder)).push({ file: folder, name: baseName(folder), children });
    }
    return children;
  }
  folders.forEach(contentsOf);
  for (const file of files) contentsOf(folderOf(file)).push({ file, name: baseName(file) });
  return contentsOf('');
}

function rank({ file, children }: TreeNode): number {
  if (file === BASE_FOLDER) return 3;
  if (file === '..') return 2;
  return children ? 0 : 1;
}

/** A folder is sorted when it is first opened, as most never are. */
function inOrder(nodes: TreeNode[]): TreeNode[] {
  if (!sorted.has(nodes)) sorted.add(nodes.sort((a, b) => rank(a) - rank(b) || byName(a.name, b.name)));
  return nodes;
}

export function visibleRows(roots: TreeNode[], open: ReadonlySet<string>): TreeRow[] {
  const rows: TreeRow[] = [];
  function add(nodes: TreeNode[], depth: number): void {
    for (const [index, first] of inOrder(nodes).entries()) {
      let node = first;
      while (node.children?.length === 1 && node.children[0].children) node = node.children[0];
      const { file, children } = node;
      const isOpen = children !== undefined && open.has(file);
      const label = first.name + file.slice(first.file.length);
      const start = first.name.slice(0, ALIKE_LETTERS);
      rows.push({
        isAlike: [nodes[index - 1], nodes[index + 1]].some((other) => other?.name.startsWith(start)),
        file,
        label,
        isFolder: !!children,
        isOpen,
        depth,
        position: index + 1,
        siblings: nodes.length,
      });
      if (isOpen) add(children, depth + 1);
    }
  }
  add(roots, 0);
  return rows;
}

/** The folders that hold a file, innermost first. */
export function ancestorsOf(file: string): string[] {
  const folder = folderOf(file);
  return folder === '' ? [] : [folder, ...ancestorsOf(folder)];
}

import { isEnabled } from '../shell/commands.ts';
import { fileIndex } from '../shell/file-index.ts';
import {
  baseName,
  fileIcon,
  folderOf,
  openFile,
  recall,
  remember,
  runCommand,
  tabs,
  type Icon,
} from '../shell/index.ts';
import { registry } from '../shell/registry.ts';
import { fold, matchWords, wordsOf } from './fuzzy.ts';

export interface Choice {
  label: string;
  /** The indexes in `label` to highlight. */
  marks: number[];
  detail?: string;
  icon?: Icon;
  keys?: string;
  run(options: { beside: boolean }): unknown;
}

export const COMMAND_PREFIX = '>';

const MOST_FILES = 200;
const RECENT_COMMANDS = 'palette.recentCommands';
const MOST_RECENT = 6;
const WITH_POSITION = /^(.*?)(?::(\d+)?(?::(\d+)?)?)?$/s;

/** Folding thousands of long paths costs more than matching them, so it is done once for each list. */
const foldedPaths = new WeakMap<string[], string[]>();

function rankFiles(words: string[], files: string[]): { file: string; positions: number[] }[] {
  const folded = foldedPaths.get(files) ?? files.map(fold);
  foldedPaths.set(files, folded);
  const found = files.flatMap((file, index) => {
    const match = matchWords(words, folded[index], file.lastIndexOf('/') + 1);
    return match ? { file, ...match } : [];
  });
  return found.sort((a, b) => b.score - a.score);
}

function openFilesFirst(files: string[]): { file: string; positions: number[] }[] {
  const open = tabs.all.toSorted((a, b) => b.shownAt - a.shownAt).flatMap((tab) => tab.file ?? []);
  return [...new Set([...open, ...files.slice(0, MOST_FILES)])].map((file) => ({ file, positions: [] }));
}

/** `name:12:5` opens at a line and a column; `:12` alone goes to a line of the active file. */
export function fileChoices(query: string): Choice[] {
  const [, name, line, column = '1'] = WITH_POSITION.exec(query.trim())!;
  const range = line ? { line: Math.max(1, Number(line)), column: Math.max(1, Number(column)) } : undefined;
  const words = wordsOf(name);
  const files = fileIndex.value?.files ?? [];
  const found = words.length > 0 ? rankFiles(words, files) : openFilesFirst(range ? [] : files);
  return found.slice(0, MOST_FILES).map(({ file, positions }) => ({
    label: baseName(file) + (range ? `:${range.line}` : ''),
    marks: positions.map((position) => position - file.lastIndexOf('/') - 1),
    detail: folderOf(file),
    icon: fileIcon(file),
    run: (options) => openFile(file, range, options),
  }));
}

export function commandChoices(query: string): Choice[] {
  const words = wordsOf(query);
  const recent = recall<string[]>(RECENT_COMMANDS) ?? [];
  const recency = (id: string): number => (recent.includes(id) ? MOST_RECENT - recent.indexOf(id) : 0);
  const found = registry.commands
    .filter((command) => !command.hidden && isEnabled(command))
    .flatMap((command) => {
      const label = command.title();
      const match = matchWords(words, fold(label));
      if (!match) return [];
      return {
        command,
        label,
        marks: match.positions,
        score: words.length ? match.score : recency(command.id),
      };
    })
    .sort((a, b) => b.score - a.score || a.label.localeCompare(b.label));
  return found.map(({ command: { id, keys }, label, marks }) => ({
    label,
    marks,
    keys: keys?.[0],
    run: () => {
      remember(RECENT_COMMANDS, [...new Set([id, ...recent])].slice(0, MOST_RECENT));
      return runCommand(id);
    },
  }));
}

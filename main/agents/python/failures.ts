import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import type { Localized } from '../../scs/diagnostic.ts';
import { IS_WINDOWS, pythonOfEnvironment } from './interpreter.ts';

export interface PythonFailure {
  /** Holds the remedy, if there is one. */
  message: Localized;
  /** The shell command that mends it. */
  remedy?: string;
  /** The innermost line of the module's own files in the traceback; relative to the workspace root. */
  place?: { file: string; line: number };
}

export interface PythonRun {
  root: string;
  folder: string;
  python: string;
}

const KPM_PACKAGE = 'py-sc-kpm';
const PACKAGE_OF_IMPORT = new Map([
  ['sc_kpm', KPM_PACKAGE],
  ['sc_client', 'py-sc-client'],
]);
const INSTALL_PYTHON: Partial<Record<NodeJS.Platform, string>> = {
  win32: 'winget install Python.Python.3.13',
  darwin: 'brew install python',
};

export function missingPython(): PythonFailure {
  const remedy = INSTALL_PYTHON[process.platform] ?? 'sudo apt install python3 python3-venv';
  return {
    remedy,
    message: {
      en: `This module needs Python 3.8 or later, and none was found. To install it, run: ${remedy}`,
      ru: `Этому модулю нужен Python 3.8 или новее, но он не найден. Чтобы установить его, выполните: ${remedy}`,
    },
  };
}

export function failedToStart(python: string, error: Error): PythonFailure {
  return {
    message: {
      en: `Cannot start ${python}: ${error.message}`,
      ru: `Не удалось запустить ${python}: ${error.message}`,
    },
  };
}

/** Reads why a program ended from the last lines of its error output. */
export function failedWith(status: number | string, errorLines: string[], run: PythonRun): PythonFailure {
  const place = placeInTraceback(errorLines, run);
  const lastLine = errorLines.at(-1) ?? '';
  const missing = /^ModuleNotFoundError: No module named '(\w+)'$/.exec(lastLine)?.[1];
  if (missing) return { ...missingPackage(PACKAGE_OF_IMPORT.get(missing) ?? missing, run), place };
  const cause = lastLine && `: ${lastLine}`;
  return {
    place,
    message: {
      en: `main.py ended with status ${status}${cause}`,
      ru: `main.py завершился с кодом ${status}${cause}`,
    },
  };
}

function missingPackage(name: string, run: PythonRun): PythonFailure {
  const remedy = installCommand(name, run);
  return {
    remedy,
    message: {
      en: `The Python package ${name} is not installed. To install it, run: ${remedy}`,
      ru: `Пакет Python ${name} не установлен. Чтобы установить его, выполните: ${remedy}`,
    },
  };
}

/** Always into the workspace's `.venv`, since most systems refuse `pip install` into their own Python. */
function installCommand(name: string, { root, folder, python }: PythonRun): string {
  const environment = join(root, '.venv');
  const ownPython = pythonOfEnvironment(environment);
  const requirements = join(folder, 'requirements.txt');
  const wanted = existsSync(requirements) ? `-r ${quoted(requirements)}` : name;
  const install = `${quoted(ownPython)} -m pip install ${wanted}`;
  if (python === ownPython) return install;
  const withKpm = wanted === KPM_PACKAGE ? install : `${install} ${KPM_PACKAGE}`;
  return `${quoted(python)} -m venv ${quoted(environment)} && ${withKpm}`;
}

function quoted(path: string): string {
  if (/^[\w./:-]+$/.test(path.replaceAll(sep, '/'))) return path;
  return IS_WINDOWS ? `"${path}"` : `'${path.replaceAll("'", `'\\''`)}'`;
}

function placeInTraceback(errorLines: string[], { root, folder }: PythonRun): PythonFailure['place'] {
  for (const text of errorLines.toReversed()) {
    const [, path, line] = /^\s+File "(.+)", line (\d+)/.exec(text) ?? [];
    if (path && isAbsolute(path) && path.startsWith(folder + sep)) {
      return { file: relative(root, path).replaceAll(sep, '/'), line: Number(line) };
    }
  }
  return undefined;
}

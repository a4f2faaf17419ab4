// Writes the licences of the packages in the built window. Vite's own `build.license` leaves out those of workers.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json')) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map(read);
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} is bundled into the window, but states no licence.`);
    const owner = typeof author === 'object' ? author.name : (author ?? 'its authors');
    texts.push(`By ${owner}, under the ${license} licence. The package holds no text of it.`);
  }
  return [`===== ${name} ${version} =====`, ...texts].join('\n\n');
}

/** `collect` goes into the build of each worker, and `write` into that of the page, which ends last. */
export function licenseNotices(fileName: string): { collect: Plugin; write: Plugin } {
  const folders = new Set<string>();
  const note = (ids: Iterable<string>): void => {
    for (const id of ids) {
      const folder = PACKAGE_FOLDER.exec(id.replace('\0', '').replaceAll('\\', '/'))?.[0];
      if (folder && existsSync(join(folder, 'package.json'))) folders.add(folder);
    }
  };
  return {
    collect: {
      name: 'collect-licenses',
      generateBundle() {
        note(this.getModuleIds());
      },
    },
    write: {
      name: 'write-licenses',
      generateBundle() {
        note(this.getModuleIds());
        const notices = [...new Set([...folders].map(noticeOf))].sort();
        this.emitFile({ type: 'asset', fileName, source: `${notices.join('\n\n\n')}\n` });
      },
    },
  };
}

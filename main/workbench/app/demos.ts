import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { INSTALLATION } from '../../installation.ts';
import type { Demo } from '../api/app.ts';
import { WorkbenchError } from '../api/protocol.ts';
import { readJson } from './user-data.ts';

const DEMOS = join(INSTALLATION, 'kb', 'demos');
const LOCALIZED = z.object({ en: z.string(), ru: z.string() });
const CARD = z.object({ title: LOCALIZED, description: LOCALIZED });

/** Every folder of kb/demos that describes itself in a demo.json. */
export function listDemos(userData: string): Demo[] {
  const ids = existsSync(DEMOS) ? readdirSync(DEMOS).sort() : [];
  return ids.flatMap((id) => {
    const card = CARD.safeParse(readJson(join(DEMOS, id, 'demo.json'))).data;
    return card ? [{ id, ...card, copied: existsSync(join(userData, 'demos', id)) }] : [];
  });
}

/** Where a demo is shipped and where the user's copy goes. A fresh copy goes beside the earlier ones. */
export function placeDemo(userData: string, id: string, fresh: boolean): { template: string; copy: string } {
  if (!listDemos(userData).some((demo) => demo.id === id)) {
    throw new WorkbenchError('not-found', {
      en: `There is no demo named "${id}".`,
      ru: `Примера «${id}» не существует.`,
    });
  }
  const nthCopy = (n: number): string => join(userData, 'demos', n === 1 ? id : `${id}-${n}`);
  let copies = 0;
  while (existsSync(nthCopy(copies + 1))) copies++;
  return { template: join(DEMOS, id), copy: nthCopy(fresh || copies === 0 ? copies + 1 : copies) };
}

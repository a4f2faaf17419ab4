// Who holds a store. This file is only a notice: the lock itself is SQLite's, and ends with its process.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WorkbenchError } from '../workbench/api/protocol.ts';

const INSTANCE_FILE = 'instance.json';

export interface ControlAddress {
  port: number;
  token: string;
}

export interface Instance {
  pid: number;
  /** Such as `ostis serve`. */
  holder: string;
  /** Only an engine takes requests. */
  control?: ControlAddress;
}

/** Call it while holding the lock. The returned function takes the notice down. */
export function announceInstance(dataFolder: string, holder: string, control?: ControlAddress): () => void {
  const file = join(dataFolder, INSTANCE_FILE);
  const instance: Instance = { pid: process.pid, holder, control };
  try {
    writeFileSync(file, JSON.stringify(instance), { mode: 0o600 });
  } catch {
    // On a full disk the store can still be read, and others are still kept out.
  }
  return () => rmSync(file, { force: true });
}

/** Undefined if there is no notice, or its process has ended. */
export function findInstance(dataFolder: string): Instance | undefined {
  try {
    const instance = JSON.parse(readFileSync(join(dataFolder, INSTANCE_FILE), 'utf8')) as Instance;
    process.kill(instance.pid, 0);
    return instance;
  } catch {
    return undefined;
  }
}

export function heldElsewhere(dataFolder: string): WorkbenchError {
  const instance = findInstance(dataFolder);
  const en = instance ? `${instance.holder} (process ${instance.pid})` : 'another process';
  const ru = instance ? `${instance.holder} (процесс ${instance.pid})` : 'другой процесс';
  return new WorkbenchError('store-locked', {
    en: `The store in ${dataFolder} is held by ${en}. Close that first, or choose another folder with --data.`,
    ru: `Хранилище в ${dataFolder} занято: его держит ${ru}. Закройте его или укажите другую папку в --data.`,
  });
}

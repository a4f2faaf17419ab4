// Opens a workspace with its store, and leaves a notice of who holds it.
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../memory/errors.ts';
import { locate } from '../workspace/location.ts';
import type { WorkspaceOptions } from '../workspace/types.ts';
import { Workspace } from '../workspace/workspace.ts';
import { announceInstance, findInstance, heldElsewhere } from './instance.ts';

/** A process that has just been told to end still holds its lock for a moment. */
const LOCK_PATIENCE_MS = 1500;
const RETURN_PATIENCE_MS = 60_000;
const LOCK_RETRY_MS = 50;

export interface HoldOptions extends WorkspaceOptions {
  holder: string;
  /** The caller can go through an engine that holds the workspace, and so need not wait for it to end. */
  canShare?: boolean;
  /** The caller held it a moment ago, and waits out a command that slipped in since. */
  isReturning?: boolean;
}

export interface HeldWorkspace {
  workspace: Workspace;
  close(): Promise<void>;
}

async function openWhenFree(options: HoldOptions, dataFolder: string): Promise<Workspace> {
  const patience = options.isReturning ? RETURN_PATIENCE_MS : LOCK_PATIENCE_MS;
  for (let waited = 0; ; waited += LOCK_RETRY_MS) {
    try {
      return await Workspace.open(options);
    } catch (error) {
      if (codeOf(error) !== 'store-locked') throw error;
      const isShared = options.canShare && findInstance(dataFolder)?.control;
      if (isShared || waited >= patience) throw heldElsewhere(dataFolder);
      await sleep(LOCK_RETRY_MS);
    }
  }
}

export async function holdWorkspace(options: HoldOptions): Promise<HeldWorkspace> {
  const { dataFolder } = locate(options.path, options.data);
  let withdraw: (() => void) | undefined;
  const announce = (): (() => void) => (withdraw ??= announceInstance(dataFolder, options.holder));
  const onProgress: WorkspaceOptions['onProgress'] = (progress) => {
    announce();
    options.onProgress?.(progress);
  };
  const workspace = await openWhenFree({ ...options, onProgress }, dataFolder);
  announce();
  const close = async (): Promise<void> => {
    withdraw?.();
    await workspace.close();
  };
  return { workspace, close };
}

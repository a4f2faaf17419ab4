import { ScError } from '../../memory/errors.ts';
import { Keynodes, type KeynodeName } from '../../memory/keynodes.ts';
import { Access } from '../runtime/access.ts';
import { currentActivity } from '../runtime/activity.ts';
import { withFallback } from './fallback.ts';
import type { ScAddr } from './values.ts';

export type ScKeynodeName = KeynodeName;

/** What `await` and `JSON.stringify` ask any object for. */
const PROBES = ['then', 'toJSON'];

function findKeynode(name: string): ScAddr | undefined {
  if (PROBES.includes(name)) return undefined;
  const activity = currentActivity();
  if (activity) return new Access(activity).find(name);
  throw new ScError(
    'no-memory',
    `ScKeynodes.${name} is no core keynode, so only the code of a running module can read it. Write '${name}' in its place.`,
  );
}

/**
 * The address of any keynode, by its system identifier: `ScKeynodes.concept_city`, or 0 if there is none.
 * It reads memory's own index of names, so it is as quick as a cache and never stale.
 */
export const ScKeynodes: Readonly<Record<ScKeynodeName, ScAddr> & Record<string, ScAddr>> = withFallback(
  Keynodes,
  findKeynode,
);

import type { Subject } from '../../main/workbench/api/knowledge.ts';

/** What the view of each notation is given. It lives as long as its subject. */
export interface ViewProps {
  subject: Subject;
  /** A hidden view does not follow memory until it is shown again. */
  visible: boolean;
  name: string;
  embedded: boolean;
}

const LEAST_STEP = 50;

/** The limit that "N more" asks for: steps double, so that a long list takes few clicks. */
export const nextLimit = (shown: number): number => shown + Math.max(shown, LEAST_STEP);

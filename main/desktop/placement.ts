// Where the window stood when it was last closed.
import { join } from 'node:path';
import type { Rectangle } from 'electron';
import { z } from 'zod';
import { readJson, writeJson } from '../workbench/app/user-data.ts';

export const MINIMUM_SIZE = { width: 720, height: 480 };
const FIRST_SIZE = { width: 1360, height: 860 };

const PLACEMENT = z.object({
  bounds: z.object({ x: z.int32(), y: z.int32(), width: z.int32().positive(), height: z.int32().positive() }),
  maximized: z.boolean(),
});

export type Placement = z.infer<typeof PLACEMENT>;

const fileIn = (userData: string): string => join(userData, 'desktop', 'placement.json');

function holdsCentre(area: Rectangle, { x, y, width, height }: Rectangle): boolean {
  const [across, down] = [x + width / 2 - area.x, y + height / 2 - area.y];
  return across >= 0 && across < area.width && down >= 0 && down < area.height;
}

/** The bounds lie wholly in one of the screens' work areas, the first of which is the primary one. */
export function recallPlacement(userData: string, areas: Rectangle[]): Placement {
  const last = PLACEMENT.safeParse(readJson(fileIn(userData))).data;
  const home = last && areas.find((area) => holdsCentre(area, last.bounds));
  const area = home ?? areas[0];
  const size = last?.bounds ?? FIRST_SIZE;
  const [width, height] = [Math.min(size.width, area.width), Math.min(size.height, area.height)];
  const place = (wanted: number | undefined, start: number, room: number): number =>
    home && wanted !== undefined
      ? Math.min(Math.max(wanted, start), start + room)
      : start + Math.floor(room / 2);
  const x = place(last?.bounds.x, area.x, area.width - width);
  const y = place(last?.bounds.y, area.y, area.height - height);
  return { bounds: { x, y, width, height }, maximized: last?.maximized ?? false };
}

export function rememberPlacement(userData: string, placement: Placement): void {
  try {
    writeJson(fileIn(userData), placement);
  } catch {
    // A full disk must not keep the window from closing.
  }
}

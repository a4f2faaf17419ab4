// Where a satellite stands beside its connector. It takes its slot if that is clear, and else the clearest place near.
import { type Point, between, crosses, directionOf, grown, moved, normalOf, step } from './geometry.ts';
import { type LabelSide, type Look, boxesOf } from './look.ts';
import type { Occupancy } from './occupancy.ts';

/** A place relative to a stretch of line, so that it moves with the line. */
export interface Perch {
  fraction: number;
  /** From the line to the satellite's centre; the sign tells the side. */
  reach: number;
  side: LabelSide;
}

export interface Stretch {
  /** The key of the line. */
  key: string;
  from: Point;
  to: Point;
}

const FRACTIONS = [0.5, 0.38, 0.62, 0.27, 0.73, 0.17, 0.83];
const EXTRA_REACHES = [0, 20, 44, 80];
const COSTS = { overBox: 100, overLine: 12, stalkOverBox: 12, stalkOverLine: 4, perPixelOfStalk: 0.05 };
const CLEARANCE = 2;

export function pointsOf({ from, to }: Stretch, { fraction, reach }: Perch): { foot: Point; at: Point } {
  const foot = between(from, to, fraction);
  return { foot, at: step(foot, normalOf(directionOf(from, to)), reach) };
}

function costOf(perch: Perch, look: Look, stretch: Stretch, taken: Occupancy): number {
  const { foot, at } = pointsOf(stretch, perch);
  const boxes = boxesOf(look, perch.side).map((box) => grown(moved(box, at), CLEARANCE));
  let cost =
    COSTS.stalkOverBox * taken.boxesAcross(foot, at) +
    COSTS.stalkOverLine * taken.linesAcross(foot, at, stretch.key);
  for (const box of boxes)
    cost += COSTS.overBox * taken.boxesUnder(box) + COSTS.overLine * taken.linesThrough(box);
  return cost + COSTS.stalkOverBox * boxes.slice(1).filter((box) => crosses(foot, at, box)).length;
}

export function choosePerch(slot: Perch, look: Look, stretch: Stretch, taken: Occupancy): Perch {
  let [best, least] = [slot, costOf(slot, look, stretch, taken)];
  for (const extra of EXTRA_REACHES) {
    const surcharge = extra * COSTS.perPixelOfStalk;
    const reach = slot.reach + Math.sign(slot.reach) * extra;
    for (const fraction of FRACTIONS) {
      for (const side of ['beside', 'beside-left'] as const) {
        for (const perch of [reach, -reach].map((signed) => ({ fraction, reach: signed, side }))) {
          if (least <= surcharge) return best;
          const cost = surcharge + costOf(perch, look, stretch, taken);
          if (cost < least) [best, least] = [perch, cost];
        }
      }
    }
  }
  return best;
}

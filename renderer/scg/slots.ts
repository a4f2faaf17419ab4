// Room along a connector for what ends on it: a slot for each satellite, and one joint shared by other connectors.
import { type Figure, type Figures, type Line, isSatellite } from './figures.ts';
import { footprintOf } from './look.ts';

export interface Slot {
  /** How far along the room the stalk meets the line. */
  offset: number;
  satellite: Figure;
  /** From the line to the satellite's centre. */
  reach: number;
}

/** On a level line the room runs rightwards and satellites stand above; on a steep one, upwards and to the right. */
export interface Room {
  length: number;
  depth: number;
  slots: Slot[];
  /** Whether the room begins with the joint of connectors that come from afar. */
  hasJoint: boolean;
}

const BARE_STALK = 27;
const GAP = 10;

export class Rooms {
  readonly #figures: Figures;
  readonly #attached = new Map<string, Line[]>();
  readonly #known = new Map<string, Room>();

  constructor(figures: Figures) {
    this.#figures = figures;
    for (const line of figures.lines.values()) {
      for (const end of new Set([line.source, line.target])) {
        if (!figures.lines.has(end)) continue;
        if (!this.#attached.has(end)) this.#attached.set(end, []);
        this.#attached.get(end)!.push(line);
      }
    }
    // Later lines first, so that a long chain of arcs on arcs needs no deep recursion.
    for (const key of [...this.#attached.keys()].sort((a, b) => Number(b) - Number(a))) {
      this.of(key, true);
      this.of(key, false);
    }
  }

  satelliteOf(line: Line): Figure | undefined {
    return [line.source, line.target].map((key) => this.#figures.nodes.get(key)).find(isSatellite);
  }

  of(key: string, level: boolean): Room {
    const name = `${key}:${level}`;
    if (!this.#known.has(name)) this.#known.set(name, this.#measure(key, level));
    return this.#known.get(name)!;
  }

  #measure(key: string, level: boolean): Room {
    const attached = this.#attached.get(key) ?? [];
    const room: Room = { length: 0, depth: 0, slots: [], hasJoint: false };
    for (const line of attached.filter((line) => !this.satelliteOf(line))) {
      const bridges = this.#figures.lines.has(line.source) && this.#figures.lines.has(line.target);
      const across = bridges ? this.of(line.key, !level) : { length: 0, depth: 0 };
      room.hasJoint = true;
      room.length = Math.max(room.length, across.depth + GAP);
      room.depth = Math.max(room.depth, across.length + BARE_STALK);
    }
    for (const stalk of attached) {
      const satellite = this.satelliteOf(stalk);
      if (satellite) addSlot(room, satellite, this.of(stalk.key, !level), level);
    }
    return room;
  }
}

function addSlot(room: Room, satellite: Figure, onStalk: Room, level: boolean): void {
  const box = footprintOf(satellite.look, 'beside');
  const { glyph } = satellite.look;
  const [before, after] = level ? [-box.left, box.right] : [box.bottom, -box.top];
  const near = level ? Math.max(glyph.bottom + BARE_STALK, box.bottom + GAP) : BARE_STALK + 4 - glyph.left;
  const reach = near + onStalk.length;
  const offset = room.length + before;
  room.slots.push({ offset, satellite, reach });
  room.length = offset + Math.max(after, onStalk.depth) + GAP;
  room.depth = Math.max(room.depth, reach + (level ? -box.top : box.right));
}

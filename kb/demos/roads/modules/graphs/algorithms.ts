// Plain graph algorithms. They never touch memory: to them a city is only a number.
import type { ScAddr } from 'ostis-workstation';

export interface Road {
  connector: ScAddr;
  from: ScAddr;
  to: ScAddr;
  length: number;
  isTwoWay: boolean;
}

export function totalLength(roads: Road[]): number {
  return roads.reduce((sum, road) => sum + road.length, 0);
}

/** Dijkstra's algorithm. It gives the roads in the order of travel, or nothing if there is no way. */
export function shortestPath(roads: Road[], start: ScAddr, finish: ScAddr): Road[] | undefined {
  const wayBack = (road: Road): Road => ({ ...road, from: road.to, to: road.from });
  const lanes = roads.flatMap((road) => (road.isTwoWay ? [road, wayBack(road)] : [road]));
  const exits = Map.groupBy(lanes, (lane) => lane.from);

  const frontier = new Map([[start, { length: 0, path: [] as Road[] }]]);
  const visited = new Set<ScAddr>();
  while (frontier.size > 0) {
    const [city, best] = [...frontier].reduce((a, b) => (b[1].length < a[1].length ? b : a));
    if (city === finish) return best.path;
    frontier.delete(city);
    visited.add(city);
    for (const road of exits.get(city) ?? []) {
      const length = best.length + road.length;
      const known = frontier.get(road.to)?.length ?? Infinity;
      if (!visited.has(road.to) && length < known)
        frontier.set(road.to, { length, path: [...best.path, road] });
    }
  }
  return undefined;
}

/** Kruskal's algorithm. It ignores directions, and gives a tree for each part of a map that is in pieces. */
export function spanningTree(roads: Road[]): Road[] {
  const joinedTo = new Map<ScAddr, ScAddr>();
  const partOf = (city: ScAddr): ScAddr => {
    while (joinedTo.has(city)) city = joinedTo.get(city)!;
    return city;
  };

  const tree: Road[] = [];
  for (const road of roads.toSorted((a, b) => a.length - b.length)) {
    const [one, other] = [partOf(road.from), partOf(road.to)];
    if (one === other) continue;
    joinedTo.set(one, other);
    tree.push(road);
  }
  return tree;
}

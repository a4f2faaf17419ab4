// The layout worker: answers each graph with its placement.
import type { LayoutGraph, Placement } from './graph.ts';
import { place } from './place.ts';

addEventListener('message', ({ data }: MessageEvent<{ graph: LayoutGraph; placed: Placement }>) => {
  postMessage(place(data.graph, data.placed));
});

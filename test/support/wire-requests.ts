// The parts of sc-server requests.
import { ScType } from '../../main/memory/sc-type.ts';

export const OUTGOING_ARC_MADE = 'sc_event_after_generate_outgoing_arc';

export const addr = (value: number) => ({ type: 'addr', value });
export const ref = (value: number) => ({ type: 'ref', value });
const ofType = (value: number) => ({ type: 'type', value });

export const node = () => ({ el: 'node', type: ScType.ConstNode });
export const link = (content: unknown) => ({ el: 'link', type: ScType.ConstNodeLink, content });
export const arc = (src: object, trg: object) => ({ el: 'edge', type: ScType.ConstPermPosArc, src, trg });

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** The triple that finds the members of a set. */
export const anyMember = (set: number) => [addr(set), ofType(ScType.VarPermPosArc), ofType(ScType.VarNode)];

import { hasType, isConstant, isEdge, isVariable, ScType } from '../../main/memory/sc-type.ts';

/** The more specific types come first. */
const DURATIONS: [ScType, string][] = [
  [ScType.FuzArc, '/'],
  [ScType.ActualTempArc, '~'],
  [ScType.InactualTempArc, '%'],
  [ScType.TempArc, '..'],
  [ScType.PermArc, '-'],
];

/** The SCn marker of a connector that leaves the element or enters it. */
export function markerOf(type: ScType, incoming: boolean): string {
  const constancy = isConstant(type) ? '' : isVariable(type) ? '_' : '?';
  if (isEdge(type)) return `${constancy}⇔`;
  if (!hasType(type, ScType.MembershipArc)) return incoming ? `⇐${constancy}` : `${constancy}⇒`;
  const isNegative = hasType(type, ScType.NegArc);
  const hasSign = isNegative || hasType(type, ScType.PosArc) || hasType(type, ScType.FuzArc);
  const shaft = DURATIONS.find(([mask]) => hasType(type, mask))?.[1] ?? '.';
  const [duration, doubt] = hasSign ? [shaft === '-' ? '' : shaft, ''] : [shaft, '?'];
  return incoming
    ? `${isNegative ? '∉' : '∊'}${doubt}${duration}${constancy}`
    : `${constancy}${duration}${doubt}${isNegative ? '∌' : '∍'}`;
}

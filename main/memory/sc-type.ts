/** The address of an element: a positive 32-bit integer, or 0 for none. */
export type ScAddr = number;

/** Sixteen bits: a kind, a constancy and the kind's own marks. */
export type ScType = number;

export const ScType = {
  Unknown: 0x0000,
  Const: 0x0020,
  Var: 0x0040,

  Node: 0x0001,
  NodeLink: 0x0003,
  NodeLinkClass: 0x0803,
  NodeTuple: 0x0081,
  NodeStructure: 0x0101,
  NodeRole: 0x0201,
  NodeNonRole: 0x0401,
  NodeClass: 0x0801,
  NodeSuperclass: 0x1001,
  NodeMaterial: 0x2001,
  Connector: 0x4000,
  CommonEdge: 0x4004,
  Arc: 0xc000,
  CommonArc: 0xc008,
  MembershipArc: 0xc010,
  PosArc: 0xc090,
  NegArc: 0xc110,
  FuzArc: 0xc210,
  PermArc: 0xc810,
  TempArc: 0xc410,
  ActualTempArc: 0xd410,
  InactualTempArc: 0xe410,
  PermPosArc: 0xc890,
  TempPosArc: 0xc490,
  ActualTempPosArc: 0xd490,
  InactualTempPosArc: 0xe490,
  PermNegArc: 0xc910,
  TempNegArc: 0xc510,
  ActualTempNegArc: 0xd510,
  InactualTempNegArc: 0xe510,

  ConstNode: 0x0021,
  ConstNodeLink: 0x0023,
  ConstNodeLinkClass: 0x0823,
  ConstNodeTuple: 0x00a1,
  ConstNodeStructure: 0x0121,
  ConstNodeRole: 0x0221,
  ConstNodeNonRole: 0x0421,
  ConstNodeClass: 0x0821,
  ConstNodeSuperclass: 0x1021,
  ConstNodeMaterial: 0x2021,
  ConstConnector: 0x4020,
  ConstCommonEdge: 0x4024,
  ConstArc: 0xc020,
  ConstCommonArc: 0xc028,
  ConstMembershipArc: 0xc030,
  ConstPosArc: 0xc0b0,
  ConstNegArc: 0xc130,
  ConstFuzArc: 0xc230,
  ConstPermArc: 0xc830,
  ConstTempArc: 0xc430,
  ConstActualTempArc: 0xd430,
  ConstInactualTempArc: 0xe430,
  ConstPermPosArc: 0xc8b0,
  ConstTempPosArc: 0xc4b0,
  ConstActualTempPosArc: 0xd4b0,
  ConstInactualTempPosArc: 0xe4b0,
  ConstPermNegArc: 0xc930,
  ConstTempNegArc: 0xc530,
  ConstActualTempNegArc: 0xd530,
  ConstInactualTempNegArc: 0xe530,

  VarNode: 0x0041,
  VarNodeLink: 0x0043,
  VarNodeLinkClass: 0x0843,
  VarNodeTuple: 0x00c1,
  VarNodeStructure: 0x0141,
  VarNodeRole: 0x0241,
  VarNodeNonRole: 0x0441,
  VarNodeClass: 0x0841,
  VarNodeSuperclass: 0x1041,
  VarNodeMaterial: 0x2041,
  VarConnector: 0x4040,
  VarCommonEdge: 0x4044,
  VarArc: 0xc040,
  VarCommonArc: 0xc048,
  VarMembershipArc: 0xc050,
  VarPosArc: 0xc0d0,
  VarNegArc: 0xc150,
  VarFuzArc: 0xc250,
  VarPermArc: 0xc850,
  VarTempArc: 0xc450,
  VarActualTempArc: 0xd450,
  VarInactualTempArc: 0xe450,
  VarPermPosArc: 0xc8d0,
  VarTempPosArc: 0xc4d0,
  VarActualTempPosArc: 0xd4d0,
  VarInactualTempPosArc: 0xe4d0,
  VarPermNegArc: 0xc950,
  VarTempNegArc: 0xc550,
  VarActualTempNegArc: 0xd550,
  VarInactualTempNegArc: 0xe550,
} as const;

const CONSTANCY = 0x0060;
const CONNECTOR_KINDS = 0x001c;
const MARKS = 0x3f80;
const SIGNS = 0x0380;
const DURATIONS = 0x0c00;
const ACTUALITIES = 0x3000;
const ARC_BIT = 0x8000;
const EDGE_BIT = 0x0004;
const MEMBERSHIP_BIT = 0x0010;
const CLASS_BIT = 0x0800;

/** Whether `type` has every bit of `mask`. This is how filters and templates compare types. */
export const hasType = (type: ScType, mask: ScType): boolean => (type & mask) === mask;

/** Links are nodes too. */
export const isNode = (type: ScType): boolean => (type & ScType.Node) !== 0;
export const isLink = (type: ScType): boolean => hasType(type, ScType.NodeLink);
export const isConnector = (type: ScType): boolean => (type & ScType.Connector) !== 0;
export const isEdge = (type: ScType): boolean => hasType(type, ScType.CommonEdge);
export const isConstant = (type: ScType): boolean => (type & ScType.Const) !== 0;
export const isVariable = (type: ScType): boolean => (type & ScType.Var) !== 0;

export const asConstant = (type: ScType): ScType => (type & ~CONSTANCY) | ScType.Const;
export const asVariable = (type: ScType): ScType => (type & ~CONSTANCY) | ScType.Var;
export const withoutConstancy = (type: ScType): ScType => type & ~CONSTANCY;

const atMostOneBit = (bits: number): boolean => (bits & (bits - 1)) === 0;

function isValidNodeType(type: ScType): boolean {
  if (type & (CONNECTOR_KINDS | ARC_BIT)) return false;
  const marks = type & MARKS;
  return isLink(type) ? marks === 0 || marks === CLASS_BIT : atMostOneBit(marks);
}

function isValidConnectorType(type: ScType): boolean {
  if (type & ScType.NodeLink || !atMostOneBit(type & CONNECTOR_KINDS)) return false;
  if (type & EDGE_BIT && type & ARC_BIT) return false;
  if (!(type & MEMBERSHIP_BIT)) return (type & MARKS) === 0;
  return atMostOneBit(type & SIGNS) && atMostOneBit(type & DURATIONS) && atMostOneBit(type & ACTUALITIES);
}

/** Whether the bits agree with each other. Incomplete types, `Unknown` included, are valid. */
export function isValidType(type: ScType): boolean {
  if ((type & 0xffff) !== type || !atMostOneBit(type & CONSTANCY)) return false;
  if (isConnector(type)) return isValidConnectorType(type);
  return isNode(type) ? isValidNodeType(type) : withoutConstancy(type) === 0;
}

/** Whether `refined` says all that `type` says, and only fills in what `type` leaves open. */
export function extendsTo(type: ScType, refined: ScType): boolean {
  if (!hasType(refined, type)) return false;
  // A class has every bit of a link class but the link's, yet it is another kind.
  return !(isLink(refined) && !isLink(type) && type & MARKS);
}

/** The least type that refines both, or undefined if they contradict each other. */
export function mergeTypes(first: ScType, second: ScType): ScType | undefined {
  const merged = first | second;
  return isValidType(merged) && extendsTo(first, merged) && extendsTo(second, merged) ? merged : undefined;
}

const NAMES = new Map<ScType, string>(Object.entries(ScType).map(([name, type]) => [type, name]));

/** The name in `ScType`, such as `ConstPermPosArc`, or the number of a type that has none. */
export const typeName = (type: ScType): string => NAMES.get(type) ?? String(type);

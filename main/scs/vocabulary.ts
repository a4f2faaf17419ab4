// The words of SCs that stand for sc-types.
import { isEdge, ScType } from '../memory/sc-type.ts';

export const CONSTANCY = ScType.Const | ScType.Var;

export interface ConnectorSpelling {
  text: string;
  type: number;
  backward: boolean;
  /** The current spelling, if this one is deprecated. */
  replacement: string | undefined;
}

export interface TypeKeynode {
  type: number;
  /** The current name, if this one is deprecated. */
  replacement?: string;
}

const DURATIONS = { '.': 0, '-': 0x800, '..': 0x400, '~': 0x1400, '%': 0x2400 };
const SIGNS = { '': 0x80, '|': 0x100, '?': 0 };
const CONSTANCY_MARKS = { '': ScType.Const, _: ScType.Var, '?': 0 };

const DEPRECATED_CONNECTORS = {
  '>': '?=>',
  '<': '<=?',
  '<>': '?<=>',
  '_<=': '<=_',
  '_<-': '<-_',
  '_<|-': '<|-_',
  '_<~': '<~_',
  '_<|~': '<|~_',
};

function listConnectors(): Map<string, ConnectorSpelling> {
  const spellings = new Map<string, ConnectorSpelling>();
  const add = (text: string, type: number, backward: boolean, replacement?: string): void => {
    spellings.set(text, { text, type, backward, replacement });
  };
  for (const [mark, constancy] of Object.entries(CONSTANCY_MARKS)) {
    const addArc = (forward: string, backward: string, type: number): void => {
      add(`${mark}${forward}>`, type | constancy, false);
      add(`<${backward}${mark}`, type | constancy, true);
    };
    add(`${mark}<=>`, ScType.CommonEdge | constancy, false);
    addArc('=', '=', ScType.CommonArc);
    addArc('/', '/', ScType.FuzArc);
    for (const [shaft, duration] of Object.entries(DURATIONS)) {
      for (const [head, sign] of Object.entries(SIGNS)) {
        addArc(shaft + head, head + shaft, ScType.MembershipArc | duration | sign);
      }
    }
  }
  for (const [old, current] of Object.entries(DEPRECATED_CONNECTORS)) {
    const { type, backward } = spellings.get(current)!;
    add(old, type, backward, current);
  }
  return spellings;
}

export const CONNECTORS: ReadonlyMap<string, ConnectorSpelling> = listConnectors();

/** A type, its keynode, and then the keynode's deprecated names. */
const KEYNODE_NAMES: [number, string, ...string[]][] = [
  [ScType.Node, 'sc_node'],
  [ScType.NodeTuple, 'sc_node_tuple', 'sc_node_not_binary_tuple'],
  [ScType.NodeStructure, 'sc_node_structure', 'sc_node_struct'],
  [ScType.NodeClass, 'sc_node_class', 'sc_node_not_relation'],
  [ScType.NodeRole, 'sc_node_role_relation'],
  [ScType.NodeNonRole, 'sc_node_non_role_relation', 'sc_node_norole_relation'],
  [ScType.NodeSuperclass, 'sc_node_superclass'],
  [ScType.NodeMaterial, 'sc_node_material'],
  [ScType.NodeLink, 'sc_link'],
  [ScType.NodeLinkClass, 'sc_link_class'],
  [ScType.CommonEdge, 'sc_common_edge', 'sc_edge', 'sc_edge_ucommon'],
  [ScType.CommonArc, 'sc_common_arc', 'sc_arc_common', 'sc_edge_dcommon'],
  [ScType.MembershipArc, 'sc_membership_arc', 'sc_arc_access', 'sc_edge_access'],
  [ScType.ConstPermPosArc, 'sc_main_arc', 'sc_arc_main', 'sc_edge_main'],
];

export const TYPE_KEYNODES: ReadonlyMap<string, TypeKeynode> = new Map(
  KEYNODE_NAMES.flatMap(([type, name, ...deprecated]): [string, TypeKeynode][] => [
    [name, { type }],
    ...deprecated.map((old): [string, TypeKeynode] => [old, { type, replacement: name }]),
  ]),
);

/** The prefix test spares most names the cost of being hashed. */
export function typeKeynode(name: string): TypeKeynode | undefined {
  return name.startsWith('sc_') ? TYPE_KEYNODES.get(name) : undefined;
}

/** The keynode that gives a node or link its kind. */
export function keynodeOfType(type: number): string | undefined {
  return KEYNODE_NAMES.find(([kind]) => kind === (type & ~CONSTANCY))?.[1];
}

const SPELLINGS_BY_TYPE = new Map(
  [...CONNECTORS.values()]
    .filter(({ replacement }) => !replacement)
    .map(({ text, type, backward }) => [backward ? -type : type, text]),
);

/** Nothing for the few types that SCs cannot spell, such as a permanent fuzzy arc. */
export function spellConnector(type: number, backward = false): string | undefined {
  return SPELLINGS_BY_TYPE.get(backward && !isEdge(type) ? -type : type);
}

/** An element is variable if the first character of its name after the leading dots is `_`. */
export function constancyOfName(name: string): number {
  let at = 0;
  while (name[at] === '.') at++;
  return name[at] === '_' ? ScType.Var : ScType.Const;
}

/** Whether SCs can refer to an element by this system identifier. */
export function isSystemName(name: string): boolean {
  return /^\w[\w.]*$/.test(name) && /[^_]/.test(name) && name !== '_...';
}

/** A text in its brackets, with escapes. */
export function spellText(text: string): string {
  return `[${text.replace(/[[\]\\]/g, '\\$&')}]`;
}

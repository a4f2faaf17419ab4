// The type strings of GWF, old and new.
import { ScType } from '../../memory/sc-type.ts';
import { CONNECTORS, CONSTANCY } from '../vocabulary.ts';

export interface FigureType {
  /** A node's kind, without constancy, or a connector's whole type. */
  type: number;
  /** Where sc-types cannot say what is drawn, the name of a node whose main arc to the element says it. */
  marker?: string;
}

/** The first name of a kind is the one that is written. */
const NODE_KINDS: [number, ...string[]][] = [
  [ScType.Node, 'general', 'general_node', 'terminal', 'material', 'not_define'],
  [ScType.NodeStructure, 'struct', 'predmet', 'nopredmet'],
  [ScType.NodeTuple, 'tuple', 'symmetry', 'asymmetry'],
  [ScType.NodeSuperclass, 'super_group', 'superclass'],
  [ScType.NodeRole, 'role', 'attribute'],
  [ScType.NodeNonRole, 'relation'],
  [ScType.NodeClass, 'group'],
];

const NODE_STRING = /^node\/(?:const|var|meta)\/(?:perm\/|temp\/)?(\w+)$/;
const MARKED_NODE_STRING = /^node\/(?:var\/temp|meta\/(?:perm|temp))\/(terminal|super_group)$/;

export function nodeType(typeName: string): FigureType | undefined {
  if (typeName === 'node/-/not_define' || typeName === 'node/-/-/not_define') return { type: ScType.Node };
  const marked = MARKED_NODE_STRING.exec(typeName)?.[1];
  if (marked)
    return { type: ScType.Node, marker: marked === 'terminal' ? 'sc_node_abstract' : 'sc_node_super_group' };
  const name = NODE_STRING.exec(typeName)?.[1];
  const kind = NODE_KINDS.find(([, ...names]) => names.some((known) => known === name));
  return kind && { type: kind[0] };
}

/** Nothing for a kind that has no figure of its own. */
export function nodeTypeString(type: number): string | undefined {
  const name = NODE_KINDS.find(([kind]) => kind === (type & ~CONSTANCY))?.[1];
  return name && `node/${type & ScType.Var ? 'var' : 'const'}/perm/${name}`;
}

/** The first string of a type is the one that is written. */
function listConnectorTypes(): Map<string, FigureType> {
  const types = new Map<string, FigureType>();
  const add = (spelling: string, ...names: string[]): void => {
    for (const name of names) types.set(name, { type: CONNECTORS.get(spelling)!.type });
  };
  const mark = (name: string, marker: string): void =>
    void types.set(name, { type: ScType.ConstCommonArc, marker });

  for (const [constancy, prefix] of Object.entries({ const: '', var: '_' })) {
    for (const sign of ['pos', 'neg', 'fuz']) {
      const arrow = (shaft: string): string =>
        prefix + (sign === 'fuz' ? '/>' : shaft + (sign === 'pos' ? '>' : '|>'));
      for (const [duration, shaft] of Object.entries({ perm: '-', temp: '~' })) {
        const stem = `${constancy}/${sign}/${duration}`;
        add(arrow(shaft), `pair/${stem}/orient/membership`, `arc/${stem}`);
        mark(
          `pair/meta/${sign}/${duration}/orient/membership`,
          `sc_pair_meta_${sign}_${duration}_orient_membership`,
        );
      }
      add(arrow('.'), `arc/${constancy}/${sign}`);
    }
    add(`${prefix}=>`, `pair/${constancy}/-/perm/orient`, `pair/${constancy}/orient`);
    add(`${prefix}<=>`, `pair/${constancy}/-/perm/noorien`, `pair/${constancy}/noorient`);
  }
  add('=>', 'pair/const/-/temp/orient');
  add('<=>', 'pair/const/-/temp/noorien', 'pair/const/synonym');
  add('?=>', 'pair/-/-/-/orient', 'pair/orient');
  add('?<=>', 'pair/-/-/-/noorient', 'pair/noorient');
  add('?.?>', 'arc/-/-');
  for (const [constancy, duration] of [
    ['var', 'temp'],
    ['meta', 'perm'],
    ['meta', 'temp'],
  ]) {
    mark(`pair/${constancy}/-/${duration}/orient`, `sc_pair_${constancy}_${duration}_orient`);
    mark(`pair/${constancy}/-/${duration}/noorien`, `sc_pair_${constancy}_${duration}_noorient`);
  }
  return types;
}

export const CONNECTOR_TYPES: ReadonlyMap<string, FigureType> = listConnectorTypes();

const STRINGS_BY_TYPE = new Map(
  [...CONNECTOR_TYPES]
    .filter(([, { marker }]) => !marker)
    .reverse()
    .map(([name, { type }]) => [type, name]),
);

export function connectorTypeString(type: number): string | undefined {
  return STRINGS_BY_TYPE.get(type);
}

// Seeded requests of every type: sound ones, and the same with parts spoilt.
import { ScType } from '../../main/memory/sc-type.ts';
import { times } from '../support/wire-requests.ts';

const TYPES: number[] = Object.values(ScType);
const VARIABLE_NODES = [ScType.VarNode, ScType.VarNodeLink, ScType.Node, ScType.Unknown];
const VARIABLE_CONNECTORS = [
  ScType.VarPermPosArc,
  ScType.VarCommonEdge,
  ScType.VarCommonArc,
  ScType.Connector,
];
const WORDS = [
  'a',
  'b',
  '_x',
  '_y',
  'myself',
  'rrel_1',
  'binary_string',
  'имя 1',
  '__proto__',
  '7',
  '',
  '\0',
  '\ud800',
];
const ODD_VALUES = [
  null,
  true,
  -1,
  0,
  0.5,
  2 ** 31,
  2 ** 32,
  1e300,
  65535,
  [],
  {},
  [[]],
  { length: 9 },
  ...WORDS,
];
const SCS_TERMS = [
  'a',
  'b',
  '_x',
  '..l',
  '.g',
  '...',
  'myself',
  'sc_node_class',
  '[t]',
  '[^"int8:3"]',
  '{a; b}',
  '<a; _x>',
  '[* a -> b;; *]',
  '(a -> b)',
];
const SCS_CONNECTORS = ['->', '<-', '=>', '_->', '<=>', '-> rrel_1:', '_=> b::', '='];
const SCS_SCRAPS = [
  ';;',
  ';',
  '(*',
  '*)',
  '[*',
  '*]',
  '[',
  '(',
  '{',
  '>',
  '|',
  '@a',
  '@a =',
  '"file://x"',
  '/*',
  '\n',
  'sc_node#a',
];
const EVENTS = [
  ...['after_generate', 'before_erase'].flatMap((moment) =>
    ['outgoing_arc', 'incoming_arc', 'edge', 'connector'].map((sort) => `sc_event_${moment}_${sort}`),
  ),
  'sc_event_before_erase_element',
  'content_change',
];

export class Fuzzer {
  #state: number;
  readonly #nextAddress: () => number;

  constructor(seed: number, nextAddress: () => number) {
    this.#state = seed;
    this.#nextAddress = nextAddress;
  }

  readonly payloads: Record<string, () => unknown> = {
    connection_info: () => null,
    create_elements: () => this.some(() => this.element()),
    check_elements: () => this.some(() => this.address()),
    delete_elements: () => [this.address()],
    content: () => this.some(() => this.contentCommand()),
    keynodes: () =>
      this.some(() => ({
        command: this.pick(['find', 'resolve']),
        idtf: this.pick(WORDS),
        elType: this.pick(TYPES),
      })),
    search_template: () => this.template(),
    generate_template: () => this.template(),
    create_elements_by_scs: () => [
      this.pick([this.scs(), { scs: this.scs(), output_structure: this.address() }]),
    ],
    parse_scs: () => this.some(() => this.scs()),
    events: () => ({
      create: this.some(() => ({ type: this.pick(EVENTS), addr: this.address() })),
      delete: this.some(() => this.below(100)),
    }),
  };

  below(count: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * count);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** The value with one part, at any depth, replaced or left out. */
  spoil(value: any): unknown {
    const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
    if (keys.length === 0 || this.below(5) === 0) return this.pick([...ODD_VALUES, undefined]);
    const key = this.pick(keys);
    return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: this.spoil(value[key]) });
  }

  /** The bytes cut short, or with one of them changed. */
  garble(text: string): Buffer {
    const bytes = Buffer.from(text);
    const at = this.below(bytes.length);
    return this.below(3) === 0 ? bytes.subarray(0, at) : bytes.fill(this.below(256), at, at + 1);
  }

  private some<T>(make: () => T): T[] {
    return times(1 + this.below(3), make);
  }

  /** Mostly a recent one, so that requests meet each other's elements. */
  private address(): number {
    const next = this.#nextAddress();
    return this.below(4) === 0 ? this.below(next + 2) : next - 1 - this.below(20);
  }

  private element(): object {
    const end = () => (this.below(4) ? { type: 'addr', value: this.address() } : { type: 'ref', value: 0 });
    const connector = this.pick([ScType.ConstPermPosArc, ScType.VarPermPosArc, ScType.ConstCommonEdge]);
    return this.pick([
      { el: 'node', type: ScType.ConstNode },
      { el: 'link', type: ScType.ConstNodeLink, content: this.pick(ODD_VALUES), content_type: this.below(4) },
      { el: 'edge', type: connector, src: end(), trg: end() },
      { el: this.pick(['node', 'link', 'edge']), type: this.pick(TYPES), src: end(), trg: end() },
    ]);
  }

  private contentCommand(): object {
    return {
      command: this.pick(['set', 'get', 'find', 'find_links_by_substr', 'find_strings_by_substr']),
      addr: this.address(),
      type: this.pick(['string', 'int', 'float', 'binary']),
      data: this.pick(ODD_VALUES),
    };
  }

  private template(): object {
    const name = () => this.pick(['_x', '_y', '_z', undefined, undefined, undefined]);
    const item = (types: number[]) =>
      this.pick([
        { type: 'addr', value: this.address(), alias: name() },
        ...times(2, () => ({ type: 'type', value: this.pick(types), alias: name() })),
        { type: 'alias', value: '_x' },
      ]);
    const triples = this.some(() => [item(VARIABLE_NODES), item(VARIABLE_CONNECTORS), item(VARIABLE_NODES)]);
    const stored = [
      { type: 'addr', value: this.address() },
      { type: 'idtf', value: this.pick(WORDS) },
    ];
    return {
      templ: this.pick([triples, triples, triples, this.scs(), ...stored]),
      params: this.below(3) ? {} : { _x: this.pick([this.address(), this.pick(WORDS)]) },
    };
  }

  private scs(): string {
    const sentence = () => [this.pick(SCS_TERMS), this.pick(SCS_CONNECTORS), this.pick(SCS_TERMS), ';;'];
    const tokens = this.some(sentence).flat();
    if (this.below(2)) tokens.splice(this.below(tokens.length), this.below(2), this.pick(SCS_SCRAPS));
    return tokens.join(' ');
  }
}

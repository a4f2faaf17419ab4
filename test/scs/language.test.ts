import { describe, expect, it } from 'vitest';
import { ScType } from '../../main/memory/sc-type.ts';
import { placeOfElement, placesOfElement } from '../../main/scs/facts.ts';
import { tokenize } from '../../main/scs/lexer.ts';
import { CONNECTORS, spellConnector } from '../../main/scs/vocabulary.ts';
import { compile, connectorsOf, problemsOf, typeOf } from './support.ts';

const TUPLE = `#${ScType.ConstNodeTuple}`;

function contentOf(link: string) {
  const { format, value } = compile(`note = ${link};;`).contents[0]!;
  return [format, value];
}

/** What the structure `s` has an arc to. */
const membersOf = (text: string) =>
  connectorsOf(text)
    .flatMap((line) => (line.startsWith('s -> ') ? [line.slice(5)] : []))
    .sort();

describe('tokens', () => {
  it.each([
    ['owl_->oak', ['owl_', '->', 'oak']],
    ['owl<-_oak', ['owl', '<-_', 'oak']],
    ['owl..>oak', ['owl..', '>', 'oak']],
    ['owl ..|> _...;;', ['owl', '..|>', '_...', ';;']],
    ['[// /* ;;]"//"//end', ['[// /* ;;]', '"//"', '//end']],
    ['/* /* */\u2028![a]![*', ['/* /* */', '![a]!', '[*']],
  ])('%j', (text, expected) => {
    expect(tokenize(text).map(({ start, end }) => text.slice(start, end))).toEqual(expected);
  });

  it.each(['', ' \r\n', '// nothing', '/* nothing */'])('%j states nothing', (text) => {
    expect(compile(text)).toMatchObject({ types: [], diagnostics: [] });
  });
});

describe('connectors', () => {
  it.each([
    ['->', ScType.ConstPermPosArc],
    ['_=>', ScType.VarCommonArc],
    ['?<=>', ScType.CommonEdge],
    ['/>', ScType.ConstFuzArc],
    ['-|>', ScType.ConstPermNegArc],
    ['_..?>', ScType.VarTempArc],
    ['?~>', ScType.ActualTempPosArc],
    ['%|>', ScType.ConstInactualTempNegArc],
    ['.?>', ScType.ConstMembershipArc],
  ])('%s has its type', (arrow, type) => {
    expect(compile(`owl ${arrow} oak;;`).types[2]).toBe(type);
  });

  it('run from right to left for every backward spelling', () => {
    for (const { text, type } of CONNECTORS.values()) {
      const backward = /^_?</.test(text) && !text.endsWith('>');
      const [source, target] = backward ? ['oak', 'owl'] : ['owl', 'oak'];
      expect(connectorsOf(`owl ${text} oak;;`), text).toEqual([
        `${source} ${spellConnector(type)} ${target}`,
      ]);
    }
  });
});

describe('sentences', () => {
  it.each([
    ['a -> b; c; <= d;;', ['a -> b', 'a -> c', 'd => a']],
    ['a -> b; b;;', ['a -> b', 'a -> b']],
    ['a => r: q:: b;;', ['a => b', 'r -> (a => b)', 'q _-> (a => b)']],
    ['a -> r: b; c;;', ['a -> b', 'r -> (a -> b)', 'a -> c', 'r -> (a -> c)']],
    ['a -> b (* <- k;; (* -> m;; *);; *);;', ['k -> b', 'b -> m', 'a -> b']],
    ['(a <- r: b) => c;;', ['b -> a', 'r -> (b -> a)', '(b -> a) => c']],
    ['a -> b; < c;;', ['a -> b', 'c ?=> a']],
    ['@x = (a -> b);; c -> @x;; @x = d;; c -> @x;;', ['a -> b', 'c -> (a -> b)', 'c -> d']],
    ['sc_node#a | sc_main_arc#_m | [t];; c -> _m;;', ['a _-> [t]', 'c -> (a _-> [t])']],
    ['sc_node\n# a | sc_common_arc#m | sc_node#b;;', ['a => b']],
    ['a -> {r: b; b};;', [`${TUPLE} -> b`, `r -> (${TUPLE} -> b)`, `${TUPLE} -> b`, `a -> ${TUPLE}`]],
  ])('%j', (text, expected) => expect(connectorsOf(text)).toEqual(expected));

  it('orders the members of a vector', () => {
    const [first, second] = [`${TUPLE} -> b`, `${TUPLE} -> c`];
    const step = `(${first}) => (${second})`;
    expect(connectorsOf('a -> x; <b; c>;;')).toEqual([
      'a -> x',
      first,
      `rrel_1 -> (${first})`,
      second,
      step,
      `nrel_basic_sequence -> (${step})`,
      `a -> ${TUPLE}`,
    ]);
  });

  it('carries attributes over to the next member of a set as sc-builder does, and warns', () => {
    const text = '{a; r: b; c} <- k;;';
    expect(connectorsOf(text)).toContain(`r -> (${TUPLE} -> c)`);
    expect(problemsOf(text)).toEqual(['1:11 inherited-attributes']);
  });
});

describe('identifiers and types', () => {
  it('shares system and global names, and keeps the others to itself', () => {
    const facts = compile('@a = {x; _x; .x; ._x; ..x; ..x; ...; ...};;');
    const nodes = [...facts.types.keys()].filter((element) => facts.sources[element] < 0).slice(1);
    expect(nodes.map((node) => facts.names[node])).toEqual([
      'x',
      '_x',
      '.x',
      '._x',
      undefined,
      undefined,
      undefined,
    ]);
    expect(nodes.filter((node) => facts.types[node] === ScType.VarNode)).toHaveLength(2);
  });

  it.each([
    ['k -> a;; k <- sc_node_class; <- sc_node;;', ScType.ConstNodeClass],
    ['a -> k (* <- sc_link;; <- sc_link_class;; *);;', ScType.ConstNodeLinkClass],
    ['@t = sc_node_material;; @t -> k;;', ScType.ConstNodeMaterial],
    ['k <- sc_node_class;; k = [replaced];;', ScType.ConstNodeLink],
    ['k = _[constant as its name is];;', ScType.ConstNodeLink],
    ['k -> a;; sc_node_tuple#k | sc_main_arc#m | sc_node#b;;', ScType.ConstNode],
  ])('%j', (text, type) => expect(typeOf(compile(text), 'k')).toBe(type));

  it('builds no typing arc, but any other connector of a type keynode', () => {
    expect(connectorsOf('sc_node_class -> k; _-> _k; <- kinds;;')).toEqual([
      'sc_node_class _-> _k',
      'kinds -> sc_node_class',
    ]);
    expect(connectorsOf('sc_main_arc -> (a .> b);;')).toEqual(['a -> b']);
  });

  it('notes a system identifier that is given by hand', () => {
    const facts = compile('..it => nrel_system_identifier: [heron];;');
    expect(facts.givenNames).toMatchObject([{ element: 0, name: 'heron' }]);
  });
});

describe('links', () => {
  it.each([
    ['[ a\r\n b ]', 'string', ' a\r\n b '],
    ['[\\[\\]\\\\\\*]', 'string', '[]\\\\*'],
    ['[^"int : 0042"]', 'int32', '42'],
    ['[^"int8:-128.9"]', 'int8', '-128'],
    ['[^"uint64:18446744073709551615"]', 'uint64', '18446744073709551615'],
    ['[^"float:0.10"]', 'float', '0.1'],
    ['[^"double:0.00000001"]', 'double', '0.00000001'],
    ['[^"double:3.0"]', 'double', '3'],
    ['[^"int8:x"]', 'string', '^"int8:x"'],
    ['"https://example.org/a b"', 'custom', 'https://example.org/a b'],
  ])('%j', (link, format, value) => expect(contentOf(link)).toEqual([format, value]));

  it.each(['int8:128', 'uint8:-1', 'int64:9223372036854775808', `float:1${'0'.repeat(39)}`])(
    'refuses %s',
    (number) => expect(problemsOf(`a -> [^"${number}"];;`)).toEqual(['1:6 number-out-of-range']),
  );
});

describe('contours', () => {
  it.each([
    ['s = [* a -> r: b;; a -> a;; *];;', ['(a -> a)', '(a -> b)', '(r -> (a -> b))', 'a', 'b', 'r']],
    ['s = [* k <- sc_node_class;; *];;', ['k']],
    ['old -> x;; s = [* @a = old;; @b = fresh;; *];;', ['fresh']],
    ['@m = (a -> b);; s = [* c -> @m;; *];;', ['(a -> b)', '(c -> (a -> b))', 'c']],
    ['s = [* => a;; *]; => b;;', ['(s => a)', 'a', 's']],
    ['s = [* t = [* @x = a;; *];; *];;', ['(t -> a)', 'a', 't']],
  ])('%j', (text, members) => expect(membersOf(text)).toEqual(members));
});

it('knows where each element is stated', () => {
  const facts = compile('owl -> oak;;\r\nelm\r\n  => owl;;');
  const lineAndColumn = ({ line, column }: { line: number; column: number }) => [line, column];
  expect(placesOfElement(facts, 0).map(lineAndColumn)).toEqual([
    [1, 1],
    [3, 6],
  ]);
  expect(lineAndColumn(placeOfElement(facts, 4))).toEqual([3, 3]);
});

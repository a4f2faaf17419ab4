import { describe, expect, it } from 'vitest';
import { findByIdentifier } from '../../main/memory/identifiers.ts';
import { outgoingOf } from '../../main/memory/iterators.ts';
import { Keynodes } from '../../main/memory/keynodes.ts';
import { valueTypeArcsOf } from '../../main/memory/link-values.ts';
import { ScMemory } from '../../main/memory/memory.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { generateByScs } from '../../main/scs/generate.ts';
import { isUnwrittenName, templateFromScs } from '../../main/scs/template.ts';
import { describeGraph } from '../support/graph.ts';
import { build } from './support.ts';

const errorWith = (code: string) => expect.objectContaining({ name: 'ScsError', code });

describe('generating from text', () => {
  it('shares system and global names between texts, but not local ones', () => {
    const memory = new ScMemory();
    for (let round = 0; round < 2; round++) generateByScs(memory, 'owl -> .shared; ..own;;');
    const targets = outgoingOf(memory, findByIdentifier(memory, 'owl'), ScType.ConstPermPosArc).map((arc) =>
      memory.targetOf(arc),
    );
    expect([targets.length, new Set(targets).size]).toEqual([4, 3]);
  });

  it('refines an element that exists, and replaces the value of a link', () => {
    const memory = build('owl -> age;;');
    generateByScs(memory, 'owl <- sc_node_class;; age = [young];;');
    generateByScs(memory, 'age = [^"int8:3"];;');
    const age = findByIdentifier(memory, 'age');
    expect(memory.typeOf(findByIdentifier(memory, 'owl'))).toBe(ScType.ConstNodeClass);
    expect(memory.contents.textOf(age)).toBe('3');
    expect(valueTypeArcsOf(memory, age).map((arc) => memory.sourceOf(arc))).toEqual([Keynodes.binary_int8]);
  });

  it.each([
    ['a -> b;; c -> ;;', 'missing-target'],
    ['a -> b;; rrel_1 <- sc_node_class;;', 'type-conflict'],
    ['s = [*^"file://part.scsi"*];;', 'include-not-allowed'],
  ])('builds nothing of %j', (text, code) => {
    const memory = new ScMemory();
    expect(() => generateByScs(memory, text)).toThrow(errorWith(code));
    expect(describeGraph(memory)).toEqual(describeGraph(new ScMemory()));
  });

  it('reads no file', () => {
    const memory = new ScMemory();
    generateByScs(memory, `page = "file://${import.meta.filename}";;`);
    expect(memory.contents.textOf(findByIdentifier(memory, 'page'))).toBe('');
  });

  it('gives an output structure each connector, its ends and their identifier constructions, once', () => {
    const memory = new ScMemory();
    const structure = memory.generateNode(ScType.ConstNodeStructure);
    const size = () => outgoingOf(memory, structure, ScType.ConstPermPosArc).length;
    generateByScs(memory, 'owl -> ..nest;; idle <- sc_node_class;;', structure);
    expect(size()).toBe(7);
    generateByScs(memory, 'owl -> owl;;', structure);
    expect(size()).toBe(8);
  });
});

describe('a template from text', () => {
  const memory = build('owl -> _known;;');

  it('fixes what exists, and leaves variables open', () => {
    const { triples } = templateFromScs(
      memory,
      'owl _-> _known; _kind (* <- sc_node_class;; *);; _kind _=> rrel_1:: _[];;',
    );
    expect(triples).toMatchObject([
      [{ name: 'owl' }, { type: ScType.VarPermPosArc }, { addr: findByIdentifier(memory, '_known') }],
      [{ name: 'owl' }, {}, { name: '_kind', type: ScType.VarNodeClass }],
      [{ name: '_kind' }, { type: ScType.VarCommonArc }, { type: ScType.VarNodeLink }],
      [{ addr: Keynodes.rrel_1 }, {}, { name: triples[2][1].name }],
    ]);
    expect(isUnwrittenName(triples[2][1].name!)).toBe(true);
  });

  it.each([
    ['stranger _-> _x;;', 'unknown-identifier'],
    ['owl -> _x;;', 'constant-in-template'],
    ['owl _-> [text];;', 'constant-in-template'],
  ])('refuses %j', (text, code) => expect(() => templateFromScs(memory, text)).toThrow(errorWith(code)));
});

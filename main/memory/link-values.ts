// Contents are bytes. What they mean is said by an arc `binary_* ..> link`, never guessed from the text.
import type { Content } from './contents.ts';
import { incomingOf } from './iterators.ts';
import { CORE_KEYNODES, Keynodes } from './keynodes.ts';
import type { ScMemory } from './memory.ts';
import { ScType, type ScAddr } from './sc-type.ts';

export type ValueKind = 'string' | 'int' | 'float' | 'binary';

const CLASS_OF_KIND: Record<ValueKind, ScAddr> = {
  string: Keynodes.binary_string,
  int: Keynodes.binary_int32,
  float: Keynodes.binary_float,
  binary: Keynodes.binary_custom,
};

function kindOfClass(name: string): ValueKind {
  if (name.includes('int')) return 'int';
  if (name === 'binary_float' || name === 'binary_double') return 'float';
  return name === 'binary_custom' ? 'binary' : 'string';
}

const KIND_OF_CLASS = new Map<ScAddr, ValueKind>(
  CORE_KEYNODES.filter(({ set }) => set === 'binary_type').map(({ name }) => [
    Keynodes[name],
    kindOfClass(name),
  ]),
);

/** The arcs to the link from the `binary_*` classes. */
export function valueTypeArcsOf(memory: ScMemory, link: ScAddr): ScAddr[] {
  return incomingOf(memory, link, ScType.ConstTempPosArc).filter((arc) =>
    KIND_OF_CLASS.has(memory.sourceOf(arc)),
  );
}

export function valueKindOf(memory: ScMemory, link: ScAddr): ValueKind {
  const arc = valueTypeArcsOf(memory, link).at(-1) ?? 0;
  return KIND_OF_CLASS.get(memory.sourceOf(arc)) ?? 'string';
}

/** Numbers are given as their decimal text. */
export function generateValueLink(memory: ScMemory, type: ScType, content: Content, kind: ValueKind): ScAddr {
  const link = memory.generateLink(type, content);
  memory.generateConnector(ScType.ConstTempPosArc, CLASS_OF_KIND[kind], link);
  return link;
}

/** Sets the content, and replaces the `binary_*` arc if it names another class. */
export function setLinkValue(memory: ScMemory, link: ScAddr, content: Content, kind: ValueKind): void {
  memory.setContent(link, content);
  const arcs = valueTypeArcsOf(memory, link);
  const others = arcs.filter((arc) => memory.sourceOf(arc) !== CLASS_OF_KIND[kind]);
  memory.erase(others);
  if (others.length === arcs.length)
    memory.generateConnector(ScType.ConstTempPosArc, CLASS_OF_KIND[kind], link);
}

// The content of a source's link, with the one `binary_*` arc that says what it means.
import { Keynodes } from '../memory/keynodes.ts';
import { valueTypeArcsOf } from '../memory/link-values.ts';
import type { ScMemory } from '../memory/memory.ts';
import { Owner } from '../memory/owner.ts';
import { isLink, ScType, type ScAddr } from '../memory/sc-type.ts';
import type { LinkContent } from '../scs/facts.ts';
import { isFileOwner } from './owners.ts';

function formatClassOf(content: LinkContent | undefined): ScAddr {
  return !content || content.format === 'string'
    ? Keynodes.binary_string
    : Keynodes[`binary_${content.format}`];
}

function generateFormatArc(
  memory: ScMemory,
  link: ScAddr,
  content: LinkContent | undefined,
  owner: number,
): void {
  const before = memory.owner;
  memory.owner = owner;
  memory.generateConnector(ScType.ConstTempPosArc, formatClassOf(content), link);
  memory.owner = before;
}

export function generateNodeOrLink(
  memory: ScMemory,
  type: ScType,
  content: LinkContent | undefined,
  arcOwner: number,
): ScAddr {
  if (!isLink(type)) return memory.generateNode(type);
  const link = memory.generateLink(type, content?.value ?? '');
  generateFormatArc(memory, link, content, arcOwner);
  return link;
}

export function holds(memory: ScMemory, link: ScAddr, content: LinkContent | undefined): boolean {
  const value = content?.value ?? '';
  return memory.contents.bytesOf(link).equals(typeof value === 'string' ? Buffer.from(value) : value);
}

/** The `binary_*` arcs that the workspace or a client made for a link. One that a file spells out is a fact. */
export function formatArcsOf(memory: ScMemory, link: ScAddr): ScAddr[] {
  return valueTypeArcsOf(memory, link).filter((arc) => !isFileOwner(memory.ownerOf(arc)));
}

/** Writes only what differs. An element that is no link any more loses its arc. */
export function setLinkContent(
  memory: ScMemory,
  addr: ScAddr,
  content: LinkContent | undefined,
  arcOwner: number,
): void {
  const arcs = formatArcsOf(memory, addr);
  if (!isLink(memory.typeOf(addr))) return void memory.erase(arcs);
  if (!holds(memory, addr, content) && memory.ownerOf(addr) !== Owner.Core) {
    memory.setContent(addr, content?.value ?? '');
  }
  const fitting = arcs.find((arc) => memory.sourceOf(arc) === formatClassOf(content));
  memory.erase(arcs.filter((arc) => arc !== fitting));
  if (fitting) memory.setOwner(fitting, arcOwner);
  else generateFormatArc(memory, addr, content, arcOwner);
}

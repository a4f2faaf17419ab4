// SCs text as a template.
import { findByIdentifier } from '../memory/identifiers.ts';
import type { ScMemory } from '../memory/memory.ts';
import { isConstant } from '../memory/sc-type.ts';
import { Template, type TemplateItem, type TemplateTriple } from '../memory/template.ts';
import { compileAtRunTime } from './compiler.ts';
import { NO_ELEMENT, placeOfElement, type Facts } from './facts.ts';
import { LIMITS } from './limits.ts';
import { problems } from './messages.ts';
import { throwIfErrors } from './scs-error.ts';

const UNWRITTEN_NAME = /^\.\.#\d+$/;

/** Whether a template's name was made up for an item that has none in the text. No text can spell one. */
export function isUnwrittenName(name: string): boolean {
  return UNWRITTEN_NAME.test(name);
}

/**
 * One triple for each connector, in the order in which they would be built. An existing system identifier is a
 * fixed item, a variable is an unknown, and any other constant is an `ScsError`.
 */
export function templateFromScs(memory: ScMemory, text: string): Template {
  const facts = compileAtRunTime(text);
  const localNames = new Map([...facts.locals].map(([name, element]) => [element, name]));
  const items: TemplateItem[] = [];
  const itemOf = (element: number): TemplateItem =>
    (items[element] ??= readItem(memory, facts, element, facts.names[element] ?? localNames.get(element)));
  const triples: TemplateTriple[] = [];
  facts.sources.forEach((source, connector) => {
    if (source !== NO_ELEMENT)
      triples.push([itemOf(source), itemOf(connector), itemOf(facts.targets[connector])]);
  });
  throwIfErrors(facts);
  return new Template(triples);
}

function readItem(memory: ScMemory, facts: Facts, element: number, name: string | undefined): TemplateItem {
  const addr = facts.names[element] === undefined ? 0 : findByIdentifier(memory, name!);
  if (addr !== 0) return { name, addr };
  const type = facts.types[element];
  if (isConstant(type) && facts.diagnostics.length < LIMITS.errors) {
    const problem = name === undefined ? problems.constantInTemplate() : problems.unknownInTemplate(name);
    facts.diagnostics.push({ ...placeOfElement(facts, element), severity: 'error', ...problem });
  }
  return { name: name ?? `..#${element}`, type };
}

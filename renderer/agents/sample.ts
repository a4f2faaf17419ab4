// A sample event to begin with: one that the initiation condition describes.
import { asConstant, isVariable } from '../../main/memory/sc-type.ts';
import { Outline } from '../../main/scs/editing/outline.ts';
import { applySplices, replace, type Splice } from '../../main/scs/editing/splices.ts';
import { parse } from '../../main/scs/parser.ts';
import type { SyntaxNode } from '../../main/scs/syntax.ts';
import { constancyOfName, spellConnector } from '../../main/scs/vocabulary.ts';

/** The text of a condition with its variables made constant. Named variables become local names. */
export function sampleOfCondition(body: string): string {
  return applySplices(
    body,
    new Outline(parse(body)).nodes.flatMap((node) => madeConstant(node) ?? []),
  );
}

export function sampleOfAction(actionClass: string, initiatingClass: string): string {
  return `${actionClass} -> ..action;;\n${initiatingClass} -> ..action;;`;
}

function madeConstant(node: SyntaxNode): Splice | undefined {
  switch (node.kind) {
    case 'connector':
      if (!isVariable(node.type)) return undefined;
      return replace(node, spellConnector(asConstant(node.type), node.backward) ?? node.text);
    case 'attribute':
      return node.variable ? replace({ start: node.name.end, end: node.end }, ':') : undefined;
    case 'text':
      return node.variable ? replace({ start: node.start, end: node.start + 1 }, '') : undefined;
    case 'name':
      if (!isVariable(constancyOfName(node.text))) return undefined;
      return replace(node, node.text === '_...' ? '...' : `..${node.text.replace(/^[._]+/, '')}`);
    default:
      return undefined;
  }
}

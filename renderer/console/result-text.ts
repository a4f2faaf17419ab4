import { tokenize } from '../../main/scs/lexer.ts';
import { parse } from '../../main/scs/parser.ts';

const DECLARATION = /^(\S+) <- sc_node\w*;;$/;

/**
 * A result's SCs for a short panel: no blank lines, and no sentence that only gives the type of a name
 * that the others use. The full text opens with those, and they would fill the panel.
 */
export function gistOf(scs: string): string {
  const uses = Map.groupBy(tokenize(scs), ({ start, end }) => scs.slice(start, end));
  const saysMore = (sentence: string): boolean => {
    const name = DECLARATION.exec(sentence)?.[1];
    return name === undefined || uses.get(name)?.length === 1;
  };
  return parse(scs)
    .statements.map(({ start, end }) => scs.slice(start, end))
    .filter(saysMore)
    .join('\n');
}

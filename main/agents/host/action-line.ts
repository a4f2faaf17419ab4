// The one-line form of an action: `action_greet minsk [some text] rrel_count:3`.
import type { ActionArgument, ActionRequest } from './reports.ts';

const ROLE = /^(rrel_\w+):\s*(.+)$/s;
const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
/** A word, in which brackets keep their spaces. */
const WORD = /(?:rrel_\w+:\s*)?(?:\[\*[^]*?\*\]|\[(?:\\.|[^\]\\])*\]?|\S+)/g;

/** `[text]` is a link, `[* … *]` SCs, `#12` an address, `3.5` a number, and any other word a system identifier. */
export function parseArgument(word: string): ActionArgument {
  const [, role, value] = ROLE.exec(word) ?? [];
  if (role) return { ...parseArgument(value), role };
  if (/^\[\*[^]*\*\]$/.test(word)) return { kind: 'scs', text: word.slice(2, -2) };
  if (/^\[[^]*\]$/.test(word))
    return { kind: 'text', text: word.slice(1, -1).replace(/\\([\\[\]*])/g, '$1') };
  if (/^#\d+$/.test(word)) return { kind: 'address', addr: Number(word.slice(1)) };
  if (NUMBER.test(word) && Number.isFinite(Number(word))) return { kind: 'number', value: Number(word) };
  return { kind: 'element', identifier: word };
}

export function parseActionLine(line: string): ActionRequest {
  const [actionClass = '', ...words] = line.match(WORD) ?? [];
  return { actionClass, arguments: words.map(parseArgument) };
}

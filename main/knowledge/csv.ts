import { identifierOf } from '../memory/identifiers.ts';
import { isLink, type ScAddr } from '../memory/sc-type.ts';
import { isText } from './content.ts';
import { Query } from './query.ts';
import type { Reader } from './reader.ts';

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
/** Where the list separator is a semicolon, a spreadsheet starts a cell after each one, quoted or not. */
const FORMULA_START = /(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** A cell that a spreadsheet reads as text or as a plain number, and never as a formula. */
export function csvCell(text: string): string {
  if (NUMBER.test(text)) return text;
  const inert = text.replace(FORMULA_START, "$1'");
  return /[",;\s]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function cellText(reader: Reader, addr: ScAddr): string {
  const { memory } = reader;
  if (isLink(memory.typeOf(addr)) && isText(memory.contents.bytesOf(addr)))
    return memory.contents.textOf(addr);
  return (reader.expert ? identifierOf(memory, addr) : undefined) ?? reader.nameOf(addr) ?? `#${addr}`;
}

/** The rows of a query under the names of its unknowns. Experts get system identifiers in place of names. */
export function queryAsCsv(reader: Reader, text: string): string {
  const query = new Query(reader.memory, text);
  const columns = query.columns();
  const cells = new Map<ScAddr, string>();
  const cellOf = (addr: ScAddr): string => {
    if (!cells.has(addr)) cells.set(addr, csvCell(cellText(reader, addr)));
    return cells.get(addr)!;
  };
  const header = columns.map(({ title }) => csvCell(title));
  const rows = query.rows().map((row) => columns.map(({ position }) => cellOf(row[position])));
  return [header, ...rows].map((row) => `${row.join(',')}\r\n`).join('');
}

// The stored form of a file's last good facts: enough to compare them with new ones, to build them again, and to tell their places.
import type { ScAddr } from '../memory/sc-type.ts';
import { NO_ELEMENT, type ContentFormat, type Facts, type LinkContent } from '../scs/facts.ts';
import { SourceText } from '../scs/source-text.ts';
import type { Span } from '../scs/syntax.ts';
import { ByteReader, ByteWriter } from './byte-stream.ts';
import { contentOfLinkedFile, type LinkedFileReader, type StoredContent } from './linked-content.ts';

export interface BuiltFacts {
  facts: Facts;
  /** The address of each element. One that is no longer in memory was erased at run time. */
  addrs: ScAddr[];
}

const CONNECTOR = 1;
const NAMED = 2;
const WITH_TEXT = 4;
const WITH_BYTES = 8;
const WITH_LINKED_FILE = 16;
const WITH_CONTENT = WITH_TEXT | WITH_BYTES | WITH_LINKED_FILE;

/** A format is stored as its place in this list. */
const FORMATS: readonly ContentFormat[] = [
  ...(['string', 'custom', 'float', 'double'] as const),
  ...(['int8', 'int16', 'int32', 'int64', 'uint8', 'uint16', 'uint32', 'uint64'] as const),
];

export function encodeBuiltFacts({ facts, addrs }: BuiltFacts): Uint8Array {
  const out = new ByteWriter();
  out.series(addrs);
  out.series(facts.starts);
  for (let element = 0; element < addrs.length; element++) writeElement(out, facts, element);
  out.number(facts.mentions.length);
  for (const value of facts.mentions) out.number(value);
  out.number(facts.typedAt.size);
  for (const [element, span] of facts.typedAt) writeMark(out, element, span);
  out.number(facts.sentences.length);
  for (const sentence of facts.sentences) writeMark(out, sentence.first, sentence);
  out.number(facts.locals.size);
  for (const [name, element] of facts.locals) {
    out.text(name);
    out.number(element);
  }
  out.number(facts.givenNames.length);
  for (const given of facts.givenNames) {
    writeMark(out, given.element, given);
    out.text(given.name);
    out.number(given.arc);
  }
  out.number(facts.texts.length);
  for (const { base, source } of facts.texts) {
    out.number(base);
    writeLines(out, source);
  }
  return out.finish();
}

export function decodeBuiltFacts(bytes: Uint8Array, readLinked: LinkedFileReader): BuiltFacts {
  const from = new ByteReader(bytes);
  const addrs = from.series();
  const columns = readElements(from, from.series(), readLinked);
  const mentions = from.list(() => from.number());
  const typedAt = new Map(from.list(() => [from.number(), readSpan(from)] as const));
  const sentences = from.list(() => ({ first: from.number(), ...readSpan(from) }));
  const locals = new Map(from.list(() => [from.text(), from.number()] as const));
  const givenNames = from.list(() => ({
    element: from.number(),
    ...readSpan(from),
    name: from.text(),
    arc: from.number(),
  }));
  const texts = from.list(() => ({ base: from.number(), source: readLines(from) }));
  const rest = { mentions, typedAt, sentences, locals, givenNames, texts, dependencies: [], diagnostics: [] };
  return { addrs, facts: { file: texts[0].source.file, ...columns, ...rest } };
}

function writeElement(out: ByteWriter, facts: Facts, element: number): void {
  const source = facts.sources[element];
  const name = facts.names[element];
  const content = facts.contents[element];
  const contentFlag = content ? flagOf(content) : 0;
  out.number((source === NO_ELEMENT ? 0 : CONNECTOR) | (name === undefined ? 0 : NAMED) | contentFlag);
  out.number(facts.types[element]);
  out.number(facts.ends[element] - facts.starts[element]);
  if (source !== NO_ELEMENT) {
    out.number(element - source);
    out.number(element - facts.targets[element]);
  }
  if (name !== undefined) out.text(name);
  if (content) writeContent(out, content);
}

function flagOf(content: StoredContent): number {
  if (content.linked) return WITH_LINKED_FILE;
  return typeof content.value === 'string' ? WITH_TEXT : WITH_BYTES;
}

function writeContent(out: ByteWriter, content: StoredContent): void {
  writeSpan(out, content);
  out.number(FORMATS.indexOf(content.format));
  if (content.linked) {
    out.text(content.linked.file);
    out.text(content.linked.hash);
  } else if (typeof content.value === 'string') out.text(content.value);
  else out.bytes(content.value);
}

type Columns = Pick<Facts, 'types' | 'sources' | 'targets' | 'names' | 'contents' | 'starts' | 'ends'>;

function readElements(from: ByteReader, starts: number[], readLinked: LinkedFileReader): Columns {
  const columns: Columns = { types: [], sources: [], targets: [], names: [], contents: [], starts, ends: [] };
  for (let element = 0; element < starts.length; element++) {
    const flags = from.number();
    columns.types.push(from.number());
    columns.ends.push(starts[element] + from.number());
    columns.sources.push(flags & CONNECTOR ? element - from.number() : NO_ELEMENT);
    columns.targets.push(flags & CONNECTOR ? element - from.number() : NO_ELEMENT);
    columns.names.push(flags & NAMED ? from.text() : undefined);
    columns.contents.push(flags & WITH_CONTENT ? readContent(from, flags, readLinked) : undefined);
  }
  return columns;
}

function readContent(from: ByteReader, flags: number, readLinked: LinkedFileReader): LinkContent {
  const { start, end } = readSpan(from);
  const format = FORMATS[from.number()];
  if (flags & WITH_LINKED_FILE) {
    return contentOfLinkedFile({ start, end, format }, { file: from.text(), hash: from.text() }, readLinked);
  }
  return { start, end, format, value: flags & WITH_TEXT ? from.text() : from.bytes() };
}

function writeMark(out: ByteWriter, element: number, span: Span): void {
  out.number(element);
  writeSpan(out, span);
}

function writeSpan(out: ByteWriter, { start, end }: Span): void {
  out.number(start);
  out.number(end);
}

function readSpan(from: ByteReader): Span {
  return { start: from.number(), end: from.number() };
}

/** Places need only the lengths of a text's lines, so it comes back as blanks of the same shape. */
function writeLines(out: ByteWriter, { file, text }: SourceText): void {
  const ends: number[] = [];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) ends.push(at);
  ends.push(text.length);
  out.text(file);
  out.series(ends);
}

function readLines(from: ByteReader): SourceText {
  const file = from.text();
  const lines = from
    .series()
    .map((end, line, ends) => ' '.repeat(line === 0 ? end : end - ends[line - 1] - 1));
  return new SourceText(file, lines.join('\n'));
}

// From elements in memory back to the text that wrote them.
import { incomingOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { isConnector, ScType, type ScAddr } from '../../memory/sc-type.ts';
import { isDrawing } from '../../scs/compile-source.ts';
import type { Place } from '../../scs/diagnostic.ts';
import { Outline, type Written } from '../../scs/editing/outline.ts';
import { scopeOf } from '../../scs/facts.ts';
import { parse } from '../../scs/parser.ts';
import { SourceText } from '../../scs/source-text.ts';
import type { Span, Term } from '../../scs/syntax.ts';
import type { SpecificationSources } from './sources.ts';
import { sourcesOf, targetsOf } from './stated.ts';
import { PLATFORM_CLASSES, SPECIFICATION_RELATIONS } from './vocabulary.ts';

/** One version of a file. Most are never parsed. */
export class ParsedFile {
  readonly source: SourceText;
  private knownOutline: Outline | undefined;

  constructor(file: string, text: string) {
    this.source = new SourceText(file, text);
  }

  get outline(): Outline {
    return (this.knownOutline ??= new Outline(parse(this.source.text, this.source.file)));
  }

  spanOf({ line, column, endLine, endColumn }: Place): Span {
    return { start: this.source.offsetAt(line, column), end: this.source.offsetAt(endLine, endColumn) };
  }

  placeOf({ start, end }: Span): Place {
    return this.source.place(start, end);
  }
}

export interface WrittenConnector {
  file: ParsedFile;
  written: Written;
}

export interface Mention {
  file: ParsedFile;
  term: Term;
}

/** It holds for one state of memory. `parsed` carries files over to the next one. */
export class SourceMap {
  private readonly memory: ScMemory;
  private readonly sources: SpecificationSources;
  private readonly parsed: Map<string, ParsedFile>;
  private readonly places = new Map<ScAddr, Place | undefined>();
  private readonly files = new Map<string, ParsedFile | undefined>();

  constructor(memory: ScMemory, sources: SpecificationSources, parsed = new Map<string, ParsedFile>()) {
    this.memory = memory;
    this.sources = sources;
    this.parsed = parsed;
  }

  readonly localName = (addr: ScAddr): string | undefined => {
    const place = isConnector(this.memory.typeOf(addr)) ? undefined : this.placeOf(addr);
    const file = place && this.fileOf(place);
    if (!file) return undefined;
    const { start, end } = file.spanOf(place);
    const text = file.source.text.slice(start, end);
    return scopeOf(text) === 'local' ? text : undefined;
  };

  placeOf(addr: ScAddr): Place | undefined {
    if (addr !== 0 && !this.places.has(addr)) this.places.set(addr, this.sources.placeOf(addr));
    return this.places.get(addr);
  }

  /** Nothing for a drawing, which has no text to edit. */
  fileOf({ file }: Place): ParsedFile | undefined {
    if (this.files.has(file)) return this.files.get(file);
    const text = isDrawing(file) ? undefined : this.sources.textOf(file);
    if (text === undefined) this.parsed.delete(file);
    else if (this.parsed.get(file)?.source.text !== text) this.parsed.set(file, new ParsedFile(file, text));
    this.files.set(file, this.parsed.get(file));
    return this.files.get(file);
  }

  written(connector: ScAddr): WrittenConnector | undefined {
    const place = this.placeOf(connector);
    const file = place && this.fileOf(place);
    const written = file?.outline.connectorAt(file.spanOf(place!));
    const isThatConnector = written?.connector.type === this.memory.typeOf(connector);
    return file && written && isThatConnector ? { file, written } : undefined;
  }

  /** How the text of a connector spells one of its ends. */
  endOf(connector: ScAddr, element: ScAddr): Mention | undefined {
    const found = this.written(connector);
    if (!found) return undefined;
    if (this.memory.targetOf(connector) === element) return { file: found.file, term: found.written.target };
    return this.memory.sourceOf(connector) === element
      ? { file: found.file, term: found.written.source }
      : undefined;
  }

  /** The connector at which an agent or an implementation is described, or 0 if no source does that. */
  descriptionOf(subject: ScAddr): ScAddr {
    const { memory } = this;
    const classes = [Keynodes.abstract_sc_agent, ...PLATFORM_CLASSES];
    const facts = [
      ...SPECIFICATION_RELATIONS.flatMap((relation) => targetsOf(memory, subject, relation)),
      ...sourcesOf(memory, subject, Keynodes.nrel_inclusion),
    ];
    const candidates = [
      ...facts.map(({ connector }) => connector),
      ...incomingOf(memory, subject, ScType.ConstPermPosArc).filter((arc) =>
        classes.includes(memory.sourceOf(arc)),
      ),
      ...targetsOf(memory, subject, Keynodes.nrel_inclusion).map(({ connector }) => connector),
    ];
    return candidates.find((connector) => this.placeOf(connector)) ?? 0;
  }

  /** The place of an end of a connector if the text spells it, or else of the connector. */
  pointAt(connector: ScAddr, element: ScAddr): Place | undefined {
    const end = this.endOf(connector, element);
    if (end) return end.file.placeOf(headOf(end.term));
    const found = this.written(connector);
    if (!found) return this.placeOf(connector);
    const { node, connector: arrow } = found.written;
    const span =
      node.kind === 'pair' ? node : { start: Math.min(arrow.start, node.start), end: headOf(node.term).end };
    return found.file.placeOf(span);
  }
}

/** A structure can fill pages, so only its opening bracket is marked. */
function headOf(term: Term): Span {
  return term.kind === 'contour' ? { start: term.start, end: term.start + '[*'.length } : term;
}

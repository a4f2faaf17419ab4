// The questions that the parser cannot answer from the token in front of it.
import { Lexer } from './lexer.ts';
import type { TokenKind } from './tokens.ts';

const OPENERS: ReadonlySet<TokenKind> = new Set(['(', '(*', '[*', '{']);
const CLOSERS: ReadonlySet<TokenKind> = new Set([')', '*)', '*]', '}']);
const AFTER_OBJECT: ReadonlySet<TokenKind> = new Set([';', ';;', '(*', '*)', '*]', '}']);
const NEARBY_TOKENS = 1000;

export class Lookahead {
  private readonly text: string;
  /** Answers are kept, so that a long run of `<` is scanned once and not once for each. */
  private readonly angles = new Map<number, boolean>();
  private unpaired: Set<number> | undefined;

  constructor(text: string) {
    this.text = text;
  }

  /** Whether the `<` at an offset opens a vector, rather than being the deprecated connector. */
  opensVector(offset: number): boolean {
    if (!this.angles.has(offset)) this.matchAngles(offset);
    return this.angles.get(offset) ?? false;
  }

  /** Whether the `(*`, `[*`, `{` or `*)` at an offset lacks its other half. Asked only after an error. */
  isUnpaired(offset: number): boolean {
    return (this.unpaired ??= this.findUnpaired()).has(offset);
  }

  /** Whether clauses begin at an offset, or after a `(` there, and lead to a `*)` that nothing has opened. */
  beginsUnopenedBlock(offset: number): boolean {
    const lexer = new Lexer(this.text, undefined, offset);
    if (lexer.next() === '(') lexer.next();
    let previous: TokenKind = ';;';
    for (let count = 0; count < NEARBY_TOKENS && lexer.kind !== 'end'; count++, lexer.next()) {
      if (lexer.kind === 'comment') continue;
      if (lexer.kind === '*)' && this.isUnpaired(lexer.start)) return true;
      if (previous === ';;' && lexer.kind !== 'connector' && lexer.kind !== '*)') return false;
      previous = lexer.kind;
    }
    return false;
  }

  /** The parser has found which bracket really lacks its closing one. */
  blameInstead(blamed: number, offset: number): void {
    this.unpaired?.delete(blamed);
    this.unpaired?.add(offset);
  }

  /** Whether the term at an offset is followed by what follows an object, and never a subject. */
  isObject(offset: number): boolean {
    const lexer = new Lexer(this.text, undefined, offset);
    for (let depth = 0, count = 0; count < NEARBY_TOKENS && lexer.next() !== 'end'; count++) {
      if (OPENERS.has(lexer.kind)) depth++;
      else if (CLOSERS.has(lexer.kind)) depth--;
      if (depth > 0 || lexer.kind === '_') continue;
      while (lexer.next() === 'comment');
      return AFTER_OBJECT.has(lexer.kind);
    }
    return false;
  }

  /** Whether a set's closing bracket comes before anything that could only belong to another sentence. */
  closesAhead(from: number, closer: string): boolean {
    const lexer = new Lexer(this.text, undefined, from);
    for (let depth = 0, count = 0; count < NEARBY_TOKENS && lexer.next() !== 'end'; count++) {
      const { kind } = lexer;
      if (depth === 0 && (kind === closer || kind === 'connector' || CLOSERS.has(kind)))
        return kind === closer;
      if (OPENERS.has(kind)) depth++;
      else if (CLOSERS.has(kind)) depth--;
    }
    return false;
  }

  private matchAngles(from: number): void {
    const lexer = new Lexer(this.text, undefined, from);
    const open: number[] = [];
    let depth = 0;
    let previous: TokenKind = ';';
    for (let kind = lexer.next(); kind !== 'end' && depth >= 0; kind = lexer.next()) {
      if (OPENERS.has(kind)) depth++;
      else if (CLOSERS.has(kind)) depth--;
      else if (depth === 0) {
        if (kind === ';;' || kind === 'connector') break;
        if (kind === '<') open.push(lexer.start);
        if (kind === '>' && previous !== ';') this.angles.set(open.pop()!, true);
        if (open.length === 0) return;
      }
      if (kind !== 'comment') previous = kind;
    }
    for (const offset of open) this.angles.set(offset, false);
  }

  private findUnpaired(): Set<number> {
    const lexer = new Lexer(this.text);
    const unpaired = new Set<number>();
    const blocks: number[] = [];
    const contours: number[] = [];
    const sets: number[] = [];
    for (let kind = lexer.next(); kind !== 'end'; kind = lexer.next()) {
      if (kind === '(*') blocks.push(lexer.start);
      else if (kind === '[*') contours.push(lexer.start);
      else if (kind === '{') sets.push(lexer.start);
      else if (kind === '}') sets.pop();
      else if (kind === '*)' && blocks.pop() === undefined) unpaired.add(lexer.start);
      else if (kind === '*]') {
        const contour = contours.pop() ?? Infinity;
        while ((blocks.at(-1) ?? -1) > contour) unpaired.add(blocks.pop()!);
      }
    }
    return new Set([...unpaired, ...blocks, ...contours, ...sets]);
  }
}

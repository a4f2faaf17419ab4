// Small changes to an SCs text that leave its comments and all other text as they are.
import type { Block, Clause, Collection, Contour, Item, Span, SyntaxNode, Term } from '../syntax.ts';
import type { Outline, Written } from './outline.ts';

/** Puts `text` in place of the span. The splices of one change never overlap. */
export interface Splice extends Span {
  text: string;
}

export function applySplices(text: string, splices: readonly Splice[]): string {
  let result = '';
  let from = 0;
  for (const { start, end, text: inserted } of splices.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(from, start) + inserted;
    from = end;
  }
  return result + text.slice(from);
}

export function replace({ start, end }: Span, text: string): Splice {
  return { start, end, text };
}

/** Inserts text written with LF, in the line ends that the file uses. */
export function insert(outline: Outline, at: number, text: string): Splice {
  const usesCrLf = outline.tree.text.includes('\r\n');
  return { start: at, end: at, text: usesCrLf ? text.replaceAll('\n', '\r\n') : text };
}

/** Adds a sentence below the top-level statement that holds a node, after a comment on its last line. */
export function addSentence(outline: Outline, after: SyntaxNode, sentence: string): Splice {
  const { end } = outline.statementOf(after);
  const trailing = /^[ \t]*\/\/[^\r\n]*/.exec(outline.tree.text.slice(end))?.[0] ?? '';
  return insert(outline, end + trailing.length, `\n\n${sentence}`);
}

/** States one more clause about a term: in its own sentence or block where it has one. */
export function addClause(outline: Outline, term: Term, clause: string): Splice | undefined {
  const parent = outline.parentOf(term);
  const isTopLevel = parent === outline.statementOf(term);
  const last = parent?.kind === 'sentence' && isTopLevel ? parent.clauses.at(-1) : undefined;
  if (last) return insert(outline, last.end, `;${separatorBefore(outline, last)}${clause}`);
  const name = outline.nameOf(term);
  if (name) return addSentence(outline, term, `${name} ${clause};;`);
  if (parent?.kind !== 'item') return undefined;
  return parent.block
    ? insert(outline, parent.block.start + '(*'.length, ` ${clause};;`)
    : insert(outline, term.end, ` (* ${clause};; *)`);
}

export function addToContour(outline: Outline, contour: Contour, sentence: string): Splice | undefined {
  if (contour.include) return undefined;
  const last = contour.statements.at(-1);
  return last
    ? insert(outline, last.end, `${separatorBefore(outline, last)}${sentence}`)
    : insert(outline, contour.start + '[*'.length, ` ${sentence}`);
}

export function addMember(outline: Outline, { members }: Collection, member: string): Splice {
  const last = members[members.length - 1];
  return insert(outline, last.end, `;${separatorBefore(outline, last)}${member}`);
}

/** Gives one connector another spelling. Other objects of its clause keep theirs. */
export function respell(outline: Outline, { node, connector }: Written, spelling: string): Splice[] {
  const clause = outline.parentOf(node);
  if (node.kind === 'pair' || clause?.kind !== 'clause') {
    return [replace(connector, spaced(outline, connector, spelling))];
  }
  const attributes = clause.attributes.map((attribute) => `${outline.textOf(attribute)} `).join('');
  const index = clause.objects.indexOf(node);
  const own =
    index === 0
      ? [replace(connector, spaced(outline, connector, spelling))]
      : splitClause(outline, clause, index, `${spelling} ${attributes}`);
  const hasRest = index + 1 < clause.objects.length;
  return hasRest
    ? [...own, ...splitClause(outline, clause, index + 1, `${connector.text} ${attributes}`)]
    : own;
}

/** Takes out an object or a member, and whatever would be left empty. Refuses to lose other facts. */
export function removeItem(outline: Outline, item: Item): Splice[] | undefined {
  const list = outline.parentOf(item);
  if (item.block || !list) return undefined;
  if (list.kind === 'clause') {
    return list.objects.length > 1 ? removeFrom(outline, list.objects, item) : removeInner(outline, list);
  }
  const members = list.kind === 'set' || list.kind === 'vector' ? list.members : [];
  return members.length > 1 ? removeFrom(outline, members, item) : undefined;
}

function removeInner(outline: Outline, inner: Clause | Block): Splice[] | undefined {
  const owner = outline.parentOf(inner);
  switch (owner?.kind) {
    case 'sentence':
      if (owner.clauses.length > 1) return removeFrom(outline, owner.clauses, inner);
      return [cut(outline, owner.start, owner.end)];
    case 'naming':
      return removeFrom(outline, [owner.value, ...owner.inner], inner);
    case 'block':
      if (owner.inner.length === 1) return removeInner(outline, owner);
      return [cut(outline, inner.start, separatorAfter(outline, inner) + ';;'.length)];
    case 'item':
      return [cut(outline, owner.term.end, inner.end)];
    default:
      return undefined;
  }
}

function removeFrom(outline: Outline, list: readonly Span[], node: Span): Splice[] {
  const index = list.indexOf(node);
  return index + 1 < list.length
    ? [cut(outline, node.start, separatorAfter(outline, node) + 1)]
    : [cut(outline, list[index - 1].end, node.end)];
}

/** Removes a stretch of text but for its comments, and the line too if nothing else is on it. */
function cut(outline: Outline, start: number, end: number): Splice {
  const { text, comments } = outline.tree;
  const kept = comments.filter((comment) => start <= comment.start && comment.end <= end);
  if (kept.length > 0) {
    const lines = kept.map((comment) => ` ${outline.textOf(comment)}\n`).join('');
    return { ...insert(outline, start, lines), end };
  }
  const indent = indentOf(outline, start);
  const restOfLine = /^[ \t]*(\r?\n|$)/.exec(text.slice(end))?.[0];
  if (indent !== undefined && restOfLine !== undefined) {
    return { start: start - indent.length, end: end + restOfLine.length, text: '' };
  }
  return { start, end: text[end] === ' ' && text[start - 1] === ' ' ? end + 1 : end, text: '' };
}

function splitClause(outline: Outline, clause: Clause, index: number, head: string): Splice[] {
  const start = insert(outline, clause.objects[index].start, head);
  if (outline.parentOf(clause)?.kind !== 'block') return [start];
  // In a block each clause needs a `;;` of its own.
  return [insert(outline, separatorAfter(outline, clause.objects[index - 1]), ';'), start];
}

/** The offset of the first `;` after a node that is not in a comment. */
function separatorAfter({ tree }: Outline, node: Span): number {
  let at = tree.text.indexOf(';', node.end);
  for (const comment of tree.comments) {
    if (comment.start < at && at < comment.end) at = tree.text.indexOf(';', comment.end);
  }
  return at;
}

/** The white space that puts a neighbour of the node on its own line, if the node has one. */
function separatorBefore(outline: Outline, node: Span): string {
  const indent = indentOf(outline, node.start);
  return indent === undefined ? ' ' : `\n${indent}`;
}

/** What stands between the start of a line and an offset, if that is white space alone. */
function indentOf({ tree }: Outline, at: number): string | undefined {
  const before = tree.text.slice(tree.text.lastIndexOf('\n', at - 1) + 1, at);
  return before.trim() === '' ? before : undefined;
}

/** Names swallow `_` and `.`, so a connector that touches its neighbours could change them. */
function spaced({ tree }: Outline, { start, end }: Span, spelling: string): string {
  const before = /\s/.test(tree.text[start - 1]) ? '' : ' ';
  return `${before}${spelling}${/\s/.test(tree.text[end]) ? '' : ' '}`;
}

// Our syntax tree, retold in the rule names of sc-machine's grammar, as `parse_scs` answers.
import type { Range } from '../../scs/diagnostic.ts';
import { SourceText } from '../../scs/source-text.ts';
import type { Attribute, Block, Clause, Inner, Item, Naming, Pair, Span } from '../../scs/syntax.ts';
import type { Statement, SyntaxTree, Term, Triple } from '../../scs/syntax.ts';

/** Lines count from 1, and indexes from 0. */
interface Position {
  beginLine: number;
  beginIndex: number;
  endLine: number;
  endIndex: number;
}

interface RuleNode {
  ruleType: string;
  position: Position;
  children: RuleNode[];
  token: string | undefined;
}

export interface ParseAnswer {
  errors: { msg: string; token: string | null; position: Position }[];
  root: RuleNode;
}

/** `token` is the last token that belongs to the rule itself and not to a child. */
interface Rule extends Span {
  name: string;
  children: Rule[];
  token: string | undefined;
}

export function parseAnswer(tree: SyntaxTree): ParseAnswer {
  const source = new SourceText(tree.file, tree.text);
  const placed = ({ name, start, end, children, token }: Rule): RuleNode => ({
    ruleType: name,
    position: positionOf(source.place(start, end)),
    children: children.map(placed),
    token,
  });
  const textAt = ({ line, column, endLine, endColumn }: Range): string =>
    tree.text.slice(source.offsetAt(line, column), source.offsetAt(endLine, endColumn));
  const sentences = new Retelling(tree.text).sentences(tree.statements);
  return {
    errors: tree.diagnostics
      .filter(({ severity }) => severity === 'error')
      .map((error) => ({ msg: error.message.en, token: textAt(error) || null, position: positionOf(error) })),
    root: placed(rule('syntax', { start: 0, end: tree.text.length }, sentences, '<EOF>')),
  };
}

function positionOf({ line, column, endLine, endColumn }: Range): Position {
  return { beginLine: line, beginIndex: column - 1, endLine, endIndex: endColumn - 1 };
}

function rule(name: string, { start, end }: Span, children: Rule[], token?: string): Rule {
  return { name, start, end, children, token };
}

/** A rule that spans exactly its children, of which there is at least one. */
function around(name: string, children: Rule[], token?: string): Rule {
  return rule(name, { start: children[0].start, end: children.at(-1)!.end }, children, token);
}

function separatorOf(parts: readonly unknown[]): string | undefined {
  return parts.length > 1 ? ';' : undefined;
}

class Retelling {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  sentences(statements: Statement[]): Rule[] {
    return statements.map((statement) => {
      const [name, parts, token] = this.#statement(statement);
      const span = { start: statement.start, end: parts.at(-1)?.end ?? statement.end };
      const sentence = around('sentence', [rule(name, span, parts, token)]);
      return rule(
        'sentence_wrap',
        statement,
        [sentence],
        this.#text.endsWith(';;', statement.end) ? ';;' : undefined,
      );
    });
  }

  #statement(statement: Statement): [name: string, parts: Rule[], token: string | undefined] {
    switch (statement.kind) {
      case 'sentence': {
        const subject = statement.subject ? [this.#common(statement.subject)] : [];
        const clauses = statement.clauses.map((clause) => this.#clause('sentence_lvl_4_list_item', clause));
        return ['sentence_lvl_common', [...subject, ...clauses], separatorOf(clauses)];
      }
      case 'naming': {
        const name = statement.value.kind === 'contour' ? 'sentence_assign_contour' : 'sentence_assign_link';
        return [name, this.#naming(statement), statement.inner.length > 0 ? ';' : '='];
      }
      case 'aliasing':
        return ['sentence_assign', [this.#common(statement.value)], '='];
      case 'triple':
        return ['sentence_lvl1', statement.parts.map((part) => this.#levelOne(part)), '|'];
    }
  }

  #naming({ name, value, inner }: Naming): Rule[] {
    return [this.#leaf('idtf_system', name), ...this.#term(value), ...inner.map((part) => this.#inner(part))];
  }

  #levelOne(part: Triple['parts'][number]): Rule {
    if (part.kind !== 'typed') return rule('idtf_lvl1', part, this.#term(part));
    const value = rule(
      'idtf_lvl1_value',
      part,
      [this.#leaf('idtf_lvl1_preffix', part.keynode)],
      part.name.text,
    );
    return around('idtf_lvl1', [value]);
  }

  #clause(name: string, clause: Clause): Rule {
    const parts = [this.#leaf('connector', clause.connector), ...this.#attributes(clause.attributes)];
    return rule(name, clause, [...parts, ...this.#list('idtf_list', clause.objects)]);
  }

  #attributes(attributes: readonly Attribute[]): Rule[] {
    const last = attributes.at(-1);
    if (!last) return [];
    return [rule('attr_list', { start: attributes[0].start, end: last.end }, [], last.variable ? '::' : ':')];
  }

  #list(name: string, items: Item[]): Rule[] {
    const parts = items.flatMap(({ attributes, term, block }) => [
      ...this.#attributes(attributes),
      this.#common(term),
      ...(block ? [this.#block(block)] : []),
    ]);
    return parts.length > 0 ? [around(name, parts, separatorOf(items))] : [];
  }

  #block(block: Block): Rule {
    const sentences = block.inner.map((part) => this.#inner(part));
    return rule('internal_sentence_list', block, sentences, '*)');
  }

  #inner(part: Inner): Rule {
    if (part.kind === 'clause') return this.#clause('internal_sentence', part);
    return around('internal_sentence', [this.#block(part)]);
  }

  #common(term: Term): Rule {
    return rule('idtf_common', term, this.#term(term));
  }

  /** One rule, or none for a term that is missing. */
  #term(term: Term): Rule[] {
    switch (term.kind) {
      case 'name':
        return [around('idtf_atomic', [this.#leaf('idtf_system', term)])];
      case 'alias':
        return [around('idtf_atomic', [this.#leaf('idtf_alias', term)])];
      case 'pair':
        return [this.#pair(term)];
      case 'set':
      case 'vector':
        return [
          rule(
            'idtf_set',
            term,
            this.#list('idtf_set_elements', term.members),
            term.kind === 'set' ? '}' : '>',
          ),
        ];
      case 'contour':
        return [rule('contour', term, this.sentences(term.statements), '*]')];
      case 'text':
        return [this.#leaf('content', term)];
      case 'url':
        return [this.#leaf('idtf_url', term)];
      case 'missing':
        return [];
    }
  }

  #pair(pair: Pair): Rule {
    const middle = [this.#leaf('connector', pair.connector), ...this.#attributes(pair.attributes)];
    return rule(
      'idtf_connector',
      pair,
      [...this.#term(pair.left), ...middle, ...this.#term(pair.right)],
      ')',
    );
  }

  #leaf(name: string, span: Span): Rule {
    return rule(name, span, [], this.#text.slice(span.start, span.end));
  }
}

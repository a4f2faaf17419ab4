import type { Span } from './syntax.ts';

/** `<` and `>` are marks, although the parser may take them as deprecated connectors. */
export type Mark =
  | ';;'
  | ';'
  | ':'
  | '::'
  | '='
  | '|'
  | '#'
  | '_'
  | '^'
  | '('
  | ')'
  | '(*'
  | '*)'
  | '[*'
  | '*]'
  | '{'
  | '}'
  | '<'
  | '>';

/** A `name` is any identifier, `...` and the type keynodes included. A `text` includes its brackets. */
export type TokenKind =
  Mark | 'name' | 'alias' | 'connector' | 'text' | 'url' | 'comment' | 'invalid' | 'end';

export interface Token extends Span {
  kind: TokenKind;
}

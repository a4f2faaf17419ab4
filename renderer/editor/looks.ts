import type { NameKind } from '../../main/workbench/api/language.ts';

export interface TokenLook {
  /** A variable of ui/theme.css. */
  colour: string;
  italic?: boolean;
}

export const NAME_LOOKS: Record<NameKind, TokenLook> = {
  class: { colour: '--sc-class' },
  relation: { colour: '--sc-relation' },
  role: { colour: '--sc-role' },
  structure: { colour: '--accent' },
  link: { colour: '--sc-link' },
  node: { colour: '--text' },
  variable: { colour: '--sc-variable', italic: true },
  local: { colour: '--text-muted', italic: true },
  alias: { colour: '--accent', italic: true },
  keynode: { colour: '--sc-class', italic: true },
};

export const LOOKS = {
  ...NAME_LOOKS,
  connector: { colour: '--accent' },
  mark: { colour: '--text-muted' },
  comment: { colour: '--text-muted', italic: true },
} satisfies Record<string, TokenLook>;

/** How names of each kind usually begin, as regular expressions. */
export const USUAL_SPELLINGS: [string, NameKind][] = [
  ['[@]', 'alias'],
  ['\\.*_', 'variable'],
  ['\\.\\.', 'local'],
  ['nrel_', 'relation'],
  ['rrel_', 'role'],
  ['sc_node|sc_link', 'keynode'],
  ['concept_|lang_', 'class'],
];

const STARTS = USUAL_SPELLINGS.map(([start, kind]) => ({ pattern: new RegExp(`^(?:${start})`), kind }));

/** What a name looks like before memory has been asked. */
export function kindOfSpelling(name: string): NameKind {
  return STARTS.find(({ pattern }) => pattern.test(name))?.kind ?? 'node';
}

// The colours that need no answer from the engine. Semantic highlighting then refines those of names.
import { languages } from 'monaco-editor/editor.js';
import { CONNECTORS } from '../../../main/scs/vocabulary.ts';
import { USUAL_SPELLINGS } from '../looks.ts';

const longestFirst = [...CONNECTORS.keys()]
  .filter((text) => text.length > 1)
  .sort((a, b) => b.length - a.length);
const CONNECTOR = new RegExp(longestFirst.map((text) => text.replace(/[.?|]/g, '\\$&')).join('|'));

const SCS_TOKENS: languages.IMonarchLanguage = {
  defaultToken: 'node',
  tokenizer: {
    root: [
      [/\/\/.*/, 'comment'],
      [/\/\*/, 'comment', '@comment'],
      [/\[\*|\*\]|\(\*|\*\)/, 'mark'],
      [/!?\[/, 'string', '@text'],
      [/"[^"]*"?/, 'string'],
      [CONNECTOR, 'connector'],
      ...USUAL_SPELLINGS.map(([start, kind]): [RegExp, string] => [new RegExp(`(?:${start})[\\w.]*`), kind]),
      [/[\w.]+/, 'node'],
      [/[;:=|#^(){}<>]/, 'mark'],
    ],
    comment: [
      [/\*\//, 'comment', '@pop'],
      [/[^*]+|\*/, 'comment'],
    ],
    text: [
      [/\\./, 'string.escape'],
      [/\]!?/, 'string', '@pop'],
      [/[^\\\]]+|\\/, 'string'],
    ],
  },
};

const BRACKETS: languages.CharacterPair[] = [
  ['(*', '*)'],
  ['[*', '*]'],
  ['(', ')'],
  ['{', '}'],
];

const SCS_CONFIGURATION: languages.LanguageConfiguration = {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  brackets: BRACKETS,
  autoClosingPairs: [
    ...BRACKETS.map(([open, close]) => ({ open, close, notIn: open === '[*' ? [] : ['string', 'comment'] })),
    { open: '[', close: ']', notIn: ['string', 'comment'] },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
  autoCloseBefore: ';)]}>* \t\n',
  // Letters of any script, so that a Russian word asks for completion.
  wordPattern: /@?[\p{L}\p{N}_.]+/gu,
};

const JSON_TOKENS: languages.IMonarchLanguage = {
  tokenizer: {
    root: [
      [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'string.key'],
      [/"(?:[^"\\]|\\.)*"?/, 'string'],
      [/-?\d[\d.eE+-]*/, 'number'],
      [/true|false|null/, 'keyword'],
      [/[{}[\],:]/, 'delimiter'],
    ],
  },
};

export function registerGrammars(): void {
  languages.register({ id: 'scs' });
  languages.setMonarchTokensProvider('scs', SCS_TOKENS);
  languages.setLanguageConfiguration('scs', SCS_CONFIGURATION);
  languages.register({ id: 'json' });
  languages.setMonarchTokensProvider('json', JSON_TOKENS);
}

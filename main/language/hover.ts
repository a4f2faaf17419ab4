import { isConnector, type ScType } from '../memory/sc-type.ts';
import type { Localized } from '../scs/diagnostic.ts';
import type { Token } from '../scs/tokens.ts';
import { nameOfType } from '../scs/type-names.ts';
import { typeKeynode } from '../scs/vocabulary.ts';
import type { Hover, Language, Position } from './answers.ts';
import { connectorMeaning, connectorName } from './connector-meaning.ts';
import { inLanguage, storedClasses, storedExplanations, storedWordings } from './descriptions.ts';
import type { ScsDocument } from './document.ts';
import { hoverWords } from './messages.ts';
import type { Surroundings } from './surroundings.ts';

const MOST_NAMES = 4;
const MOST_CLASSES = 8;
const LONGEST_ALIASED = 120;

/** The user's text stays text: no link, picture or tag comes of it. */
const plain = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
const code = (name: string): string =>
  /[`\r\n]/.test(name) ? plain(name.replace(/\s+/g, ' ')) : `\`${name}\``;

function typeName(type: ScType): Localized {
  return isConnector(type)
    ? { en: connectorName(type, 'en'), ru: connectorName(type, 'ru') }
    : nameOfType(type);
}

export function hover(
  around: Surroundings,
  document: ScsDocument,
  position: Position,
  language: Language,
): Hover | undefined {
  const offset = document.offsetAt(position);
  const connector = document.nodes.find(
    (node) => node.kind === 'connector' && node.start <= offset && offset < node.end,
  );
  if (connector?.kind === 'connector') {
    const { text, type, backward } = connector;
    const heading = `${code(text)} · ${connectorName(type, language)}`;
    return {
      range: document.placeOf(connector),
      markdown: `${heading}\n\n${connectorMeaning(type, backward, language)}`,
    };
  }
  const token = document.nameAt(position);
  if (!token) return undefined;
  const paragraphs =
    token.kind === 'alias'
      ? describeAlias(document, token, language)
      : describeName(around, document, document.textOf(token), language);
  return { range: document.placeOf(token), markdown: paragraphs.filter(Boolean).join('\n\n') };
}

function describeAlias(document: ScsDocument, token: Token, language: Language): string[] {
  const name = document.textOf(token);
  const aliasing = document.aliasingOf(token);
  const value = aliasing && document.textOf(aliasing.value).slice(0, LONGEST_ALIASED);
  return [value ? `${code(name)} · ${hoverWords.alias[language]} ${code(value)}` : code(name)];
}

function describeName(
  around: Surroundings,
  document: ScsDocument,
  name: string,
  language: Language,
): string[] {
  const keynode = typeKeynode(name);
  if (keynode) return [code(name), hoverWords.keynode(typeName(keynode.type))[language]];
  const { memory } = around;
  const isShared = document.isShared(name);
  const element = isShared ? around.elementOf(name) : 0;
  const type = around.typeOf(document, name);
  const names = [...document.mainIdentifiersOf(name), ...storedWordings(memory, element)].map(
    ({ text, language: tag }) => `**${plain(text)}**${tag ? ` (${plain(tag)})` : ''}`,
  );
  const classes = [...new Set([...document.classesOf(name), ...storedClasses(memory, element)])];
  const whereabouts = isShared ? hoverWords.notInMemory : hoverWords.local;
  return [
    type === 0 ? code(name) : `${code(name)} · ${typeName(type)[language].replace(/^an? /, '')}`,
    [...new Set(names)].slice(0, MOST_NAMES).join(' · '),
    plain(inLanguage(storedExplanations(memory, element), language) ?? ''),
    listClasses(classes, language),
    element === 0 ? `*${whereabouts[language]}*` : '',
  ];
}

function listClasses(classes: string[], language: Language): string {
  if (classes.length === 0) return '';
  const shown = classes.slice(0, MOST_CLASSES).map(code).join(', ');
  const more =
    classes.length > MOST_CLASSES ? ` ${hoverWords.more(classes.length - MOST_CLASSES)[language]}` : '';
  return `${hoverWords.classes[language]} ${shown}${more}`;
}

// What the SCs reader says to people. Codes are stable; the wording is free to change.
import type { Localized } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import { nameOfType } from './type-names.ts';

export interface Problem {
  code: string;
  message: Localized;
}

export const problem = (code: string, en: string, ru: string): Problem => ({ code, message: { en, ru } });

/** Keeps a piece of the user's text short and on one line. */
export function excerpt(text: string): string {
  const line = text.slice(0, 60).split(/[\r\n]/, 1)[0];
  return line.length < text.length ? `${line.toWellFormed()}…` : line;
}

function character(char: string): string {
  const code = `U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  return /[\p{C}\p{Z}]/u.test(char) ? code : `'${char}' (${code})`;
}

export const words = {
  connector: { en: "a connector such as '->' or '=>'", ru: 'коннектор, например «->» или «=>»' },
  sentence: { en: 'a sentence', ru: 'предложение' },
  element: { en: 'an element', ru: 'элемент' },
  name: { en: 'an identifier', ru: 'идентификатор' },
  url: { en: 'an address such as "file://part.scsi"', ru: 'адрес, например "file://part.scsi"' },
  endOfFile: { en: 'the end of the file', ru: 'конец файла' },
  thisElement: { en: 'This element', ru: 'Этот элемент' },
  quoted: (text: string): Localized => ({ en: `'${excerpt(text)}'`, ru: `«${excerpt(text)}»` }),
};

export const notes = {
  openedHere: { en: 'It was opened here.', ru: 'Скобка открыта здесь.' },
  endedHere: { en: "This ';;' ends the sentence.", ru: 'Эти «;;» завершают предложение.' },
  contentHere: { en: 'The content that is kept.', ru: 'Содержимое, которое сохранено.' },
  namedHere: { en: 'The other element of that name.', ru: 'Другой элемент с этим именем.' },
  typedHere: (type: number): Localized => ({
    en: `Here it is ${nameOfType(type).en}.`,
    ru: `Здесь это ${nameOfType(type).ru}.`,
  }),
};

export const fixTitles = {
  remove: { en: 'Remove it', ru: 'Удалить' },
  plainSpace: { en: 'Replace with an ordinary space', ru: 'Заменить обычным пробелом' },
  escapeBrackets: { en: 'Escape the brackets', ru: 'Экранировать скобки' },
  insert: (text: string): Localized => ({ en: `Insert '${text}'`, ru: `Вставить «${text}»` }),
  replace: (text: string): Localized => ({
    en: `Replace with '${excerpt(text)}'`,
    ru: `Заменить на «${excerpt(text)}»`,
  }),
  replaceAll: (old: string, text: string): Localized => ({
    en: `Replace every '${old}' in this file with '${text}'`,
    ru: `Заменить все «${old}» в этом файле на «${text}»`,
  }),
};

const characterProblems = {
  strayCharacter: (char: string) =>
    problem(
      'stray-character',
      `The character ${character(char)} means nothing in SCs outside [text] and comments.`,
      `Символ ${character(char)} допустим в SCs только в [тексте] и в комментариях.`,
    ),
  unusualSpace: (char: string) =>
    problem(
      'unusual-space',
      `This is a no-break or other special space, ${character(char)}, probably pasted from a document. Use an ordinary space.`,
      `Это неразрывный или другой особый пробел, ${character(char)}, вероятно, вставленный из документа. Нужен обычный пробел.`,
    ),
  invisibleCharacter: (char: string) =>
    problem(
      'invisible-character',
      `There is an invisible character here, ${character(char)}. Remove it.`,
      `Здесь стоит невидимый символ ${character(char)}. Удалите его.`,
    ),
  typographicDash: (char: string, plain: string) =>
    problem(
      'typographic-dash',
      `${character(char)} is a typographic dash or arrow, probably pasted from a document. Write '${plain}'.`,
      `${character(char)} — типографское тире или стрелка, вероятно, из документа. Пишите «${plain}».`,
    ),
  typographicQuote: (char: string) =>
    problem(
      'typographic-quote',
      `${character(char)} is a typographic quote, probably pasted from a document. An address takes straight quotes, "file://…", and text takes [brackets].`,
      `${character(char)} — типографская кавычка, вероятно, из документа. Адрес пишется в прямых кавычках, "file://…", а текст — в [скобках].`,
    ),
  lookAlike: (name: string, char: string, latin: string) =>
    problem(
      'look-alike-letter',
      `'${excerpt(name)}' holds the Cyrillic letter ${character(char)}, which only looks like the Latin '${latin}'.`,
      `В «${excerpt(name)}» стоит кириллическая буква ${character(char)}, лишь похожая на латинскую «${latin}».`,
    ),
  nonLatinName: (name: string) =>
    problem(
      'non-latin-identifier',
      `'${excerpt(name)}' cannot be an identifier: only Latin letters, digits, '_' and '.' can. Give other names as text: => nrel_main_idtf: [${excerpt(name)}]`,
      `«${excerpt(name)}» не может быть идентификатором: допустимы латинские буквы, цифры, «_» и «.». Другие имена задаются текстом: => nrel_main_idtf: [${excerpt(name)}]`,
    ),
  unknownConnector: (text: string) =>
    problem(
      'unknown-connector',
      `'${excerpt(text)}' is not a connector. The usual ones are '->', '<-', '=>' and '<='.`,
      `«${excerpt(text)}» — не коннектор. Чаще всего нужны «->», «<-», «=>» и «<=».`,
    ),
  unclosedText: () =>
    problem('unclosed-text', "This '[' is never closed with ']'.", 'Эта «[» не закрыта скобкой «]».'),
  unclosedLinkClass: () =>
    problem(
      'unclosed-text',
      "A text that opens with '![' must close with ']!'.",
      'Текст, открытый «![», должен закрываться «]!».',
    ),
  unescapedBracket: () =>
    problem(
      'unescaped-bracket',
      "Inside a text, brackets are written '\\[' and '\\]'.",
      'Внутри текста скобки пишутся как «\\[» и «\\]».',
    ),
  unknownEscape: () =>
    problem(
      'unknown-escape',
      "Inside a text, a backslash is written '\\\\'. The only other escapes are '\\[', '\\]' and '\\*'.",
      'Внутри текста обратная косая черта пишется как «\\\\». Кроме неё экранируются только «\\[», «\\]» и «\\*».',
    ),
  starInText: () =>
    problem('star-starts-text', "A text cannot start with '*'.", 'Текст не может начинаться с «*».'),
  unclosedComment: () =>
    problem(
      'unclosed-comment',
      "This comment is never closed with '*/'.",
      'Этот комментарий не закрыт знаком «*/».',
    ),
  unclosedUrl: () =>
    problem(
      'unclosed-url',
      'This quote is not closed on its line.',
      'Эта кавычка не закрыта до конца строки.',
    ),
  notUtf8: () =>
    problem(
      'not-utf8',
      'The file is not UTF-8, so it is read as windows-1251. This is the first line that shows it.',
      'Файл не в UTF-8, поэтому прочитан как windows-1251. Это первая строка, по которой это видно.',
    ),
  unsupportedEncoding: (name: string) =>
    problem(
      'unsupported-encoding',
      `The encoding '${excerpt(name)}' is not supported. Save the file as UTF-8.`,
      `Кодировка «${excerpt(name)}» не поддерживается. Сохраните файл в UTF-8.`,
    ),
  damagedText: (name: string) =>
    problem(
      'damaged-text',
      `The file is marked as ${name}, but here its bytes are not. It may have been cut short or damaged.`,
      `Файл помечен как ${name}, но здесь его байты не в этой кодировке. Возможно, он обрезан или повреждён.`,
    ),
};

const syntaxProblems = {
  expected: (what: Localized, found: Localized) =>
    problem(
      'unexpected-token',
      `Expected ${what.en}, but found ${found.en}.`,
      `Ожидалось: ${what.ru}; найдено: ${found.ru}.`,
    ),
  missingTarget: (connector: string, found: Localized) =>
    problem(
      'missing-target',
      `The target of '${connector}' is missing: expected an element, but found ${found.en}.`,
      `У коннектора «${connector}» пропущен второй элемент: вместо него стоит ${found.ru}.`,
    ),
  missingTerminator: (found: Localized) =>
    problem(
      'missing-terminator',
      `Expected ';;' to end the sentence, but found ${found.en}.`,
      `Ожидались «;;» в конце предложения; найдено: ${found.ru}.`,
    ),
  missingSemicolon: (found: Localized) =>
    problem('missing-semicolon', `Expected ';' before ${found.en}.`, `Перед ${found.ru} пропущена «;».`),
  singleSemicolon: () =>
    problem(
      'single-semicolon',
      "Expected ';;' here: a single ';' continues the sentence instead of ending it.",
      'Здесь нужны «;;»: одна «;» продолжает предложение, а не завершает его.',
    ),
  doubleSemicolon: () =>
    problem(
      'double-semicolon',
      "This continues a sentence that has already ended. The ';;' before it should probably be ';'.",
      'Это продолжение уже завершённого предложения. Вероятно, перед ним нужна «;», а не «;;».',
    ),
  doubleSemicolonInSet: () =>
    problem(
      'double-semicolon',
      "Members are separated by ';', not ';;'.",
      'Элементы множества разделяются «;», а не «;;».',
    ),
  straySemicolons: () =>
    problem(
      'stray-semicolon',
      'There is no sentence here to end or continue.',
      'Здесь нет предложения, которое можно завершить или продолжить.',
    ),
  unclosed: (opener: string, closer: string) =>
    problem(
      'unclosed-bracket',
      `This '${opener}' is never closed with '${closer}'.`,
      `Эта «${opener}» не закрыта скобкой «${closer}».`,
    ),
  emptyBrackets: (brackets: string) =>
    problem(
      'empty-brackets',
      `'${brackets}' must hold something.`,
      `Скобки «${brackets}» не могут быть пустыми.`,
    ),
  misplacedAttribute: () =>
    problem(
      'misplaced-attribute',
      "Attributes stand right after the connector, and hold for all its targets. Repeat the connector: '-> r: a; -> q: b'.",
      'Атрибуты стоят сразу за коннектором и относятся ко всем его элементам. Повторите коннектор: «-> r: a; -> q: b».',
    ),
  invalidAttribute: () =>
    problem(
      'invalid-attribute',
      "An attribute must be an identifier, and not an alias, '...' or a type keynode.",
      'Атрибутом может быть только идентификатор, но не псевдоним, «...» или ключевой узел типа.',
    ),
  invalidPairEnd: () =>
    problem(
      'invalid-pair-end',
      "An end of a connector in parentheses must be an identifier, an alias or another such connector. Give this an alias first: '@x = …;;'.",
      'Концом коннектора в круглых скобках может быть идентификатор, псевдоним или такой же коннектор. Сначала задайте псевдоним: «@x = …;;».',
    ),
  invalidNaming: () =>
    problem(
      'invalid-naming',
      "'=' gives an identifier a [text], a \"file://…\" or a [* contour *]. For anything else use an alias: '@x = …;;'.",
      '«=» присваивает идентификатору [текст], "file://…" или [* контур *]. Для остального нужен псевдоним: «@x = …;;».',
    ),
  blockOnSubject: () =>
    problem(
      'block-on-subject',
      "'(* … *)' follows a target. The subject takes its connectors directly, separated by ';'.",
      '«(* … *)» ставится после второго элемента. Коннекторы первого элемента перечисляются через «;».',
    ),
  invalidTriplePart: () =>
    problem(
      'invalid-triple',
      "Each part of a sentence with '|' is 'type_keynode#name', a [text] or a \"file://…\".",
      'Каждая часть предложения с «|» — это «ключевой_узел_типа#имя», [текст] или "file://…".',
    ),
  deprecated: (spelling: string, replacement: string) =>
    problem(
      'deprecated',
      `'${spelling}' is deprecated; write '${replacement}'.`,
      `«${spelling}» устарело; пишите «${replacement}».`,
    ),
};

const meaningProblems = {
  unknownAlias: (alias: string) =>
    problem(
      'unknown-alias',
      `The alias '${excerpt(alias)}' is not defined above in this file.`,
      `Псевдоним «${excerpt(alias)}» не определён выше в этом файле.`,
    ),
  nameWithoutLetters: (name: string) =>
    problem(
      'invalid-identifier',
      `'${excerpt(name)}' cannot be a system identifier: it needs a letter, a digit or a dot.`,
      `«${excerpt(name)}» не может быть системным идентификатором: нужна буква, цифра или точка.`,
    ),
  unusableGivenName: (name: string) =>
    problem(
      'unusable-identifier',
      `SCs cannot refer to the system identifier '${excerpt(name)}'. Only Latin letters, digits, '_' and '.' can be written.`,
      `На системный идентификатор «${excerpt(name)}» нельзя сослаться из SCs. Допустимы латинские буквы, цифры, «_» и «.».`,
    ),
  duplicateName: (name: string) =>
    problem(
      'duplicate-identifier',
      `The system identifier '${excerpt(name)}' is given to more than one element.`,
      `Системный идентификатор «${excerpt(name)}» дан нескольким элементам.`,
    ),
  typeConflict: (subject: Localized, wanted: number, present: number) =>
    problem(
      'type-conflict',
      `${subject.en} cannot be ${nameOfType(wanted).en}: it is already ${nameOfType(present).en}.`,
      `${subject.ru} не может иметь тип «${nameOfType(wanted).ru}»: это уже ${nameOfType(present).ru}.`,
    ),
  contentConflict: (name: string) =>
    problem(
      'content-conflict',
      `The link '${excerpt(name)}' gets its content in an earlier file, so this one is ignored.`,
      `Ссылка «${excerpt(name)}» уже получила содержимое в другом файле, поэтому это не учитывается.`,
    ),
  retypedKeynode: (name: string) =>
    problem(
      'retyped-keynode',
      `The type keynode '${name}' can only be a node or a class.`,
      `Ключевой узел типа «${name}» может быть только узлом или классом.`,
    ),
  connectorOnTypingArc: () =>
    problem(
      'connector-on-typing-arc',
      'An arc from a type keynode only sets a type and is not built, so it can have no attribute or connector.',
      'Дуга из ключевого узла типа лишь задаёт тип и не создаётся, поэтому у неё не бывает атрибутов и коннекторов.',
    ),
  inheritedAttributes: () =>
    problem(
      'inherited-attributes',
      'This member also gets the attributes of the one before it, as in sc-builder. If it should have none, put it before the members that have.',
      'Этот элемент получает и атрибуты предыдущего, как в sc-builder. Если они не нужны, поставьте его перед элементами с атрибутами.',
    ),
  notAConnector: () =>
    problem(
      'not-a-connector',
      "The middle of a sentence with '|' must be a connector, such as 'sc_main_arc#name'.",
      'В середине предложения с «|» должен стоять коннектор, например «sc_main_arc#name».',
    ),
  connectorNotYetMade: (name: string) =>
    problem(
      'unknown-connector-name',
      `The connector '${excerpt(name)}' is used before the sentence that makes it.`,
      `Коннектор «${excerpt(name)}» использован раньше предложения, которое его создаёт.`,
    ),
  numberOutOfRange: (value: string, format: string) =>
    problem(
      'number-out-of-range',
      `${excerpt(value)} does not fit in ${format}.`,
      `${excerpt(value)} не помещается в ${format}.`,
    ),
  notAUrl: () =>
    problem(
      'not-a-url',
      'Quotes hold an address, such as "file://page.html". Text is written in [brackets].',
      'В кавычках пишется адрес, например "file://page.html". Текст пишется в [скобках].',
    ),
  missingLinkedFile: (path: string) =>
    problem(
      'missing-file',
      `The file '${path}' does not exist, so the link is empty.`,
      `Файла «${path}» нет, поэтому ссылка пуста.`,
    ),
  missingInclude: (path: string) =>
    problem(
      'missing-include',
      `The included file '${path}' does not exist.`,
      `Включаемого файла «${path}» нет.`,
    ),
  unreadableFile: (path: string, reason: string) =>
    problem(
      'unreadable-file',
      `The file '${path}' cannot be read: ${reason}`,
      `Не удаётся прочитать файл «${path}»: ${reason}`,
    ),
  includeCycle: (paths: string[]) =>
    problem(
      'include-cycle',
      `A file includes itself: ${paths.join(' → ')}.`,
      `Файл включает сам себя: ${paths.join(' → ')}.`,
    ),
  includeNotAFile: () =>
    problem('include-not-allowed', 'Only a "file://…" can be included.', 'Включить можно только "file://…".'),
  includeWithoutFiles: () =>
    problem(
      'include-not-allowed',
      'Only a source file can include another. This text is not one.',
      'Включать файлы может только исходный файл, а этот текст — не файл.',
    ),
  unknownInTemplate: (name: string) =>
    problem(
      'unknown-identifier',
      `No element is named '${excerpt(name)}'. The name of an unknown in a template starts with '_'.`,
      `Элемента с именем «${excerpt(name)}» нет. Имя неизвестного в шаблоне начинается с «_».`,
    ),
  constantInTemplate: () =>
    problem(
      'constant-in-template',
      "A template cannot make constants. Write '_->', '_=>', 'relation::', '_...' and '_[]'.",
      'Шаблон не создаёт констант. Пишите «_->», «_=>», «отношение::», «_...» и «_[]».',
    ),
};

const limitProblems = {
  fileTooLarge: (path: string) =>
    problem(
      'file-too-large',
      `'${path}' is over the limit of ${LIMITS.fileBytes / 2 ** 20} MiB for a file with its includes.`,
      `«${path}» превышает предел в ${LIMITS.fileBytes / 2 ** 20} МиБ для файла вместе с включениями.`,
    ),
  nestedTooDeeply: () =>
    problem(
      'nested-too-deeply',
      `This is nested more than ${LIMITS.nesting} levels deep.`,
      `Вложенность здесь превышает ${LIMITS.nesting} уровней.`,
    ),
  includedTooDeeply: () =>
    problem(
      'included-too-deeply',
      `Includes are nested more than ${LIMITS.includeDepth} files deep.`,
      `Включения вложены глубже ${LIMITS.includeDepth} файлов.`,
    ),
  tooManyIncludes: () =>
    problem(
      'too-many-includes',
      `The source has more than ${LIMITS.includes} includes.`,
      `В исходном файле больше ${LIMITS.includes} включений.`,
    ),
  tooManyElements: () =>
    problem(
      'too-many-elements',
      `The source makes more than ${LIMITS.elements} elements. Split it, or nest contours less deeply: each level doubles them.`,
      `Файл создаёт больше ${LIMITS.elements} элементов. Разделите его или уменьшите вложенность контуров: каждый уровень удваивает их число.`,
    ),
  tooManyErrors: () =>
    problem(
      'too-many-errors',
      `After ${LIMITS.errors} errors, the rest of the file is not read.`,
      `После ${LIMITS.errors} ошибок остаток файла не читается.`,
    ),
};

export const problems = { ...characterProblems, ...syntaxProblems, ...meaningProblems, ...limitProblems };

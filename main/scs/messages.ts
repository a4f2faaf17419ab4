// What the SCs reader says to people.
import { characterProblems } from './character-messages.ts';
import type { Localized } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import { excerpt, problem } from './problem.ts';
import { nameOfType } from './type-names.ts';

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
  missingColon: (relation: string) =>
    problem(
      'missing-colon',
      `Expected ':' after the relation '${excerpt(relation)}'.`,
      `После отношения «${excerpt(relation)}» пропущено «:».`,
    ),
  trailingSemicolon: () =>
    problem(
      'stray-semicolon',
      "The last member has no ';' after it.",
      'После последнего элемента «;» не ставится.',
    ),
  blockClosedAsPair: () =>
    problem('wrong-bracket', "'(*' closes with '*)', not ')'.", '«(*» закрывается скобкой «*)», а не «)».'),
  blockNotOpened: () =>
    problem(
      'unopened-bracket',
      "Expected '(*' here: the '*)' that follows has nothing to close.",
      'Здесь нужна «(*»: следующей «*)» нечего закрывать.',
    ),
  notOpened: (closer: string) =>
    problem(
      'unopened-bracket',
      `This '${closer}' has nothing to close: its opening bracket is missing.`,
      `Этой «${closer}» нечего закрывать: пропущена открывающая скобка.`,
    ),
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
  contoursTooDeep: () =>
    problem(
      'nested-too-deeply',
      `Contours are nested more than ${LIMITS.contourNesting} levels deep. Each level doubles the number of arcs.`,
      `Контуры вложены глубже ${LIMITS.contourNesting} уровней. Каждый уровень удваивает число дуг.`,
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
  tooManyElements: (limit: number) =>
    problem(
      'too-many-elements',
      `The source makes more than ${limit} elements. Split it, or nest contours less deeply: each level doubles them.`,
      `Текст создаёт больше ${limit} элементов. Разделите его или уменьшите вложенность контуров: каждый уровень удваивает их число.`,
    ),
  tooManyWarnings: () =>
    problem(
      'too-many-warnings',
      `After ${LIMITS.warnings} warnings, the rest of this file's are not shown.`,
      `После ${LIMITS.warnings} предупреждений остальные для этого файла не показываются.`,
    ),
  tooManyErrors: () =>
    problem(
      'too-many-errors',
      `After ${LIMITS.errors} errors, the rest of the file is not read.`,
      `После ${LIMITS.errors} ошибок остаток файла не читается.`,
    ),
};

export const problems = { ...characterProblems, ...syntaxProblems, ...meaningProblems, ...limitProblems };

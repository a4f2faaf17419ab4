// What the decoder and the lexer say to people.
import { excerpt, problem } from './problem.ts';

function character(char: string): string {
  const code = `U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  return /[\p{C}\p{Z}]/u.test(char) ? code : `'${char}' (${code})`;
}

export const characterProblems = {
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
  typographicEllipsis: () =>
    problem(
      'typographic-ellipsis',
      "'…' is one character, probably pasted from a document. A nameless node is three dots, '...'.",
      '«…» — один символ, вероятно, из документа. Безымянный узел пишется тремя точками, «...».',
    ),
  singleQuotes: () =>
    problem(
      'single-quotes',
      'Text is written in [brackets], not in quotes.',
      'Текст пишется в [скобках], а не в кавычках.',
    ),
  comma: () =>
    problem('comma', "Elements are separated by ';', not ','.", 'Элементы разделяются «;», а не «,».'),
  hyphenInName: (name: string) =>
    problem(
      'hyphen-in-identifier',
      `'${excerpt(name)}' cannot be an identifier: join its words with '_', not '-'.`,
      `«${excerpt(name)}» не может быть идентификатором: слова соединяются знаком «_», а не «-».`,
    ),
  splitMark: (mark: string) =>
    problem('split-mark', `'${mark}' is written without a space.`, `«${mark}» пишется без пробела.`),
  hashComment: () =>
    problem(
      'hash-comment',
      "A comment starts with '//', not '#'.",
      'Комментарий начинается с «//», а не с «#».',
    ),
  strayBracket: () =>
    problem(
      'stray-bracket',
      "This ']' has no '['. A contour closes with '*]', and inside a text the bracket is written '\\]'.",
      'У этой «]» нет пары «[». Контур закрывается «*]», а внутри текста скобка пишется как «\\]».',
    ),
  mergeConflict: () =>
    problem(
      'merge-conflict',
      "A merge left two versions here. Keep one, and remove the lines '<<<<<<<', '=======' and '>>>>>>>'.",
      'После слияния здесь остались две версии. Оставьте одну и удалите строки «<<<<<<<», «=======» и «>>>>>>>».',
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
  mixedEncodings: () =>
    problem(
      'mixed-encodings',
      'This is not UTF-8, though other parts of the file are. All of it is read as windows-1251, which garbles those parts.',
      'Здесь текст не в UTF-8, хотя другие части файла в UTF-8. Весь файл прочитан как windows-1251, и эти части искажены.',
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

import { excerpt, problem } from '../problem.ts';

export const gwfProblems = {
  malformed: (reason: string) =>
    problem(
      'gwf-malformed',
      `The drawing is not well-formed XML: ${excerpt(reason)}`,
      `Рисунок не является правильным XML: ${excerpt(reason)}`,
    ),
  notADrawing: () =>
    problem(
      'gwf-not-a-drawing',
      'A drawing is a <GWF> element that holds a <staticSector>.',
      'Рисунок — это элемент <GWF>, в котором есть <staticSector>.',
    ),
  unknownTag: (tag: string) =>
    problem(
      'gwf-unknown-tag',
      `<${excerpt(tag)}> is not a figure: expected node, pair, arc, bus or contour.`,
      `<${excerpt(tag)}> — не фигура: ожидались node, pair, arc, bus или contour.`,
    ),
  missingAttribute: (tag: string, name: string) =>
    problem(
      'gwf-missing-attribute',
      `This <${tag}> has no '${name}' attribute.`,
      `У этого <${tag}> нет атрибута «${name}».`,
    ),
  unknownType: (tag: string, type: string) =>
    problem(
      'gwf-unknown-type',
      `'${excerpt(type)}' is not a type of <${tag}>.`,
      `«${excerpt(type)}» — неизвестный тип для <${tag}>.`,
    ),
  invalidNumber: (text: string, format: string) =>
    problem(
      'gwf-invalid-content',
      `The content '${excerpt(text)}' is not a number that fits in ${format}.`,
      `Содержимое «${excerpt(text)}» — не число, помещающееся в ${format}.`,
    ),
  invalidBase64: () =>
    problem(
      'gwf-invalid-content',
      'The content of this link is not valid base64.',
      'Содержимое этой ссылки не является правильным base64.',
    ),
  unknownId: (id: string) =>
    problem('gwf-unknown-id', `No figure has the id '${excerpt(id)}'.`, `Фигуры с id «${excerpt(id)}» нет.`),
  parentNotAContour: (id: string) =>
    problem(
      'gwf-unknown-id',
      `The parent '${excerpt(id)}' is not a contour of this drawing.`,
      `Родитель «${excerpt(id)}» — не контур этого рисунка.`,
    ),
  cycle: () =>
    problem(
      'gwf-cycle',
      'This figure rests on itself, through its ends, its owner or its parent.',
      'Эта фигура опирается сама на себя через свои концы, владельца или родителя.',
    ),
  duplicateId: (id: string) =>
    problem(
      'gwf-duplicate-id',
      `A later figure also has the id '${excerpt(id)}', so this one is ignored.`,
      `Ниже есть другая фигура с id «${excerpt(id)}», поэтому эта не учитывается.`,
    ),
  droppedLabel: (label: string) =>
    problem(
      'gwf-dropped-label',
      `The label '${excerpt(label)}' can be neither a system nor a main identifier, so the element has no name.`,
      `Подпись «${excerpt(label)}» не может быть ни системным, ни основным идентификатором, поэтому элемент останется без имени.`,
    ),
  oldMainArc: () =>
    problem(
      'gwf-old-main-arc',
      "Arcs of the old type 'arc/const/pos' are built as '.>', which a search for '->' does not find. Change it to 'arc/const/pos/perm'.",
      'Дуги старого типа «arc/const/pos» строятся как «.>», и поиск по «->» их не находит. Замените тип на «arc/const/pos/perm».',
    ),
};

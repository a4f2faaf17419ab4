// GWF text to figures.
import { ScType } from '../../memory/sc-type.ts';
import { fromBase64 } from '../base64.ts';
import type { LinkContent } from '../facts.ts';
import { LIMITS } from '../limits.ts';
import { problems } from '../messages.ts';
import { numberText } from '../numbers.ts';
import { Reporter } from '../reporter.ts';
import { SourceText } from '../source-text.ts';
import type { Drawing, Figure, NodeFigure, Point } from './drawing.ts';
import { gwfProblems } from './messages.ts';
import { CONNECTOR_TYPES, nodeType } from './type-strings.ts';
import { readXml, type XmlElement } from './xml.ts';

const COMMON_ATTRIBUTES = ['id', 'parent', 'idtf', 'type'];
const ATTRIBUTES_BY_TAG = new Map([
  ['node', COMMON_ATTRIBUTES],
  ['contour', COMMON_ATTRIBUTES],
  ['pair', [...COMMON_ATTRIBUTES, 'id_b', 'id_e']],
  ['arc', [...COMMON_ATTRIBUTES, 'id_b', 'id_e']],
  ['bus', [...COMMON_ATTRIBUTES, 'owner']],
]);

/** Ids are not checked here: `compileGwf` does that. An empty file is an empty drawing. */
export function readDrawing(text: string, file: string): Drawing {
  const source = new SourceText(file, text);
  const reporter = new Reporter(({ start, end }) => source.place(start, end));
  const figures: Figure[] = [];
  reporter.attempt(() => {
    if (text.length > LIMITS.fileBytes) reporter.refuse({ start: 0, end: 0 }, problems.fileTooLarge(file));
    if (text.trim() === '') return;
    const root = readXml(text, reporter);
    const sector = root.tag === 'GWF' ? childOf(root, 'staticSector') : undefined;
    if (!sector) return reporter.error(root, gwfProblems.notADrawing());
    for (const element of sector.children) {
      const figure = readFigure(element, reporter);
      if (figure) figures.push(figure);
    }
  });
  return { figures, diagnostics: reporter.diagnostics };
}

function readFigure(element: XmlElement, reporter: Reporter): Figure | void {
  const { tag, start, end } = element;
  const required = ATTRIBUTES_BY_TAG.get(tag);
  if (!required) return reporter.error(element, gwfProblems.unknownTag(tag));
  const missing = required.find((name) => element.attributes[name] === undefined);
  if (missing) return reporter.error(element, gwfProblems.missingAttribute(tag, missing));

  const {
    id,
    parent,
    idtf,
    type: typeName,
    owner,
    id_b,
    id_e,
  } = element.attributes as Record<string, string>;
  const common = { start, end, id, parent: parent === '0' ? undefined : parent, label: idtf, typeName };
  if (tag === 'node') return { ...common, kind: 'node', ...readNode(element, typeName, idtf, reporter) };
  if (tag === 'contour')
    return { ...common, kind: 'contour', type: ScType.ConstNodeStructure, points: bendsOf(element) };
  const points = [pointOf(element, 'b_'), ...bendsOf(element), pointOf(element, 'e_')];
  if (tag === 'bus') return { ...common, kind: 'bus', owner, points };

  const type = CONNECTOR_TYPES.get(typeName)?.type;
  if (type === undefined) reporter.error(element, gwfProblems.unknownType(tag, typeName));
  return {
    ...common,
    kind: 'connector',
    type: type ?? ScType.CommonArc,
    source: id_b,
    target: id_e,
    points,
    sourceBalance: numberOf(element, 'dotBBalance'),
    targetBalance: numberOf(element, 'dotEBalance'),
  };
}

function readNode(
  element: XmlElement,
  typeName: string,
  label: string,
  reporter: Reporter,
): Pick<NodeFigure, 'type' | 'content' | 'x' | 'y'> {
  const constancy = typeName.includes('/var/') || /^_\w*$/.test(label) ? ScType.Var : ScType.Const;
  const content = readContent(childOf(element, 'content'), reporter);
  const kind = content ? ScType.NodeLink : nodeType(typeName)?.type;
  if (kind === undefined) reporter.error(element, gwfProblems.unknownType('node', typeName));
  return { type: (kind ?? ScType.Node) | constancy, content, ...pointOf(element, '') };
}

function readContent(element: XmlElement | undefined, reporter: Reporter): NodeFigure['content'] {
  if (!element || element.attributes.type === '0') return undefined;
  const { start, end, attributes } = element;
  const content = readValue(element, reporter) ?? { format: 'string', value: '' };
  return {
    ...content,
    start,
    end,
    fileName: attributes.file_name ?? '',
    mimeType: attributes.mime_type ?? '',
  };
}

function readValue(element: XmlElement, reporter: Reporter): Pick<LinkContent, 'format' | 'value'> | void {
  const { type } = element.attributes;
  if (type === undefined) return reporter.error(element, gwfProblems.missingAttribute('content', 'type'));
  if (type === '1') return { format: 'string', value: element.text };
  if (type === '4') {
    const value = fromBase64(element.text);
    return value ? { format: 'custom', value } : reporter.error(element, gwfProblems.invalidBase64());
  }
  if (type !== '2' && type !== '3') return reporter.error(element, gwfProblems.unknownType('content', type));
  const format = type === '2' ? 'int64' : 'float';
  const digits = element.text.trim();
  const form = type === '2' ? /^-?\d+(\.\d+)?$/ : /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
  const value = form.test(digits) ? numberText(format, digits) : undefined;
  return value ? { format, value } : reporter.error(element, gwfProblems.invalidNumber(digits, format));
}

function childOf(element: XmlElement, tag: string): XmlElement | undefined {
  return element.children.find((child) => child.tag === tag);
}

/** Geometry means nothing to the graph, so a bad number is no error. */
function numberOf({ attributes }: XmlElement, name: string): number {
  const value = Number(attributes[name]);
  return Number.isFinite(value) ? value : 0;
}

function pointOf(element: XmlElement, prefix: string): Point {
  return { x: numberOf(element, `${prefix}x`), y: numberOf(element, `${prefix}y`) };
}

function bendsOf(element: XmlElement): Point[] {
  return childOf(element, 'points')?.children.map((point) => pointOf(point, '')) ?? [];
}

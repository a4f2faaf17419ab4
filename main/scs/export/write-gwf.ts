// Elements of a memory as one GWF drawing.
import type { ScMemory } from '../../memory/memory.ts';
import { hasType, isConnector, isLink, ScType, withoutConstancy, type ScAddr } from '../../memory/sc-type.ts';
import { toBase64 } from '../base64.ts';
import { utf8Text } from '../encoding.ts';
import type { Point } from '../gwf/drawing.ts';
import { connectorTypeString, nodeTypeString } from '../gwf/type-strings.ts';
import { isStoredNumber } from '../numbers.ts';
import { CONSTANCY, constancyOfName, isSystemName, keynodeOfType } from '../vocabulary.ts';
import { inChunks } from './chunks.ts';
import type { Omissions } from './omissions.ts';
import { formatOf, select, type Notation, type Selection } from './selection.ts';

const GWF: Notation = {
  canName: (name) => isSystemName(name) && !name.includes('.'),
  canConnect: (type) => connectorTypeString(type) !== undefined,
};

const CELL = { width: 240, height: 140 };
const CONTOUR_SIZE = 40;
const XML_TEXT = /^[\t\n\r\x20-\ufffd]*$/;

/** The same contract as `writeScs`, but all contents are inside the drawing. Nodes stand on a grid. */
export function* writeGwf(memory: ScMemory, elements: Iterable<ScAddr>): Generator<string, Omissions> {
  const selection = select(memory, elements, GWF);
  yield* inChunks(new GwfWriter(selection).write());
  return selection.omissions;
}

/** A CR is escaped too, or XML would read it as part of a line end. */
const escapeXml = (text: string): string => text.replace(/[&<>\r]/g, (char) => `&#${char.charCodeAt(0)};`);

/** An element, or a figure that only helps to spell one, with its place. */
interface Drawn extends Point {
  id: number;
}

class GwfWriter {
  private readonly selection: Selection;
  private readonly xs: Int32Array;
  private readonly ys: Int32Array;
  private readonly columns: number;
  private cells = 0;
  private lastId: number;

  constructor(selection: Selection) {
    const { types } = selection;
    this.selection = selection;
    this.xs = new Int32Array(types.length);
    this.ys = new Int32Array(types.length);
    this.columns = Math.ceil(Math.sqrt(types.filter((type) => !isConnector(type)).length));
    this.lastId = types.length;
  }

  *write(): Generator<string> {
    const { types } = this.selection;
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<GWF version="2.0">\n  <staticSector>\n';
    for (let element = 0; element < types.length; element++) {
      yield isConnector(types[element]) ? this.connector(element) : this.node(element);
    }
    yield '  </staticSector>\n</GWF>\n';
  }

  private drawn(element: number): Drawn {
    return { id: element + 1, x: this.xs[element], y: this.ys[element] };
  }

  private nextCell(id: number): Drawn {
    const cell = this.cells++;
    return {
      id,
      x: (1 + (cell % this.columns)) * CELL.width,
      y: (1 + Math.floor(cell / this.columns)) * CELL.height,
    };
  }

  private connector(element: number): string {
    const source = this.drawn(this.selection.sources[element]);
    const target = this.drawn(this.selection.targets[element]);
    this.xs[element] = (source.x + target.x) / 2;
    this.ys[element] = (source.y + target.y) / 2;
    return pairXml(element + 1, this.selection.types[element], source, target);
  }

  private node(element: number): string {
    const { types, names, mentioned, addrs } = this.selection;
    const name = names.get(element) ?? '';
    const type = mentioned.has(element) ? ScType.Node | constancyOfName(name) : types[element];
    const place = this.nextCell(element + 1);
    this.xs[element] = place.x;
    this.ys[element] = place.y;
    // Only a contour makes a constant of a name that starts with `_`.
    if (name && !hasType(type, constancyOfName(name))) return contourXml(place, name);
    const figure = nodeXml(
      place,
      type,
      name,
      isLink(type) ? this.content(addrs[element]) : contentXml(0, ''),
    );
    if (nodeTypeString(type) || withoutConstancy(type) === ScType.NodeLink) return figure;
    // A kind with no figure of its own is given as in SCs, by an arc from its keynode.
    const keynode = this.nextCell(++this.lastId);
    const keynodeFigure = nodeXml(keynode, ScType.ConstNode, keynodeOfType(type)!, contentXml(0, ''));
    return figure + keynodeFigure + pairXml(++this.lastId, ScType.ConstPermPosArc, keynode, place);
  }

  private content(link: ScAddr): string {
    const { memory, omissions } = this.selection;
    const format = formatOf(memory, link);
    const bytes = memory.contents.bytesOf(link);
    const text = format === 'custom' ? undefined : utf8Text(bytes);
    if (text === undefined || !XML_TEXT.test(text)) {
      if (format !== 'custom') omissions.formats++;
      return contentXml(4, toBase64(bytes));
    }
    if (format === 'string') return contentXml(1, escapeXml(text));
    const number = format?.includes('int') ? 'int64' : 'float';
    const isNumber = format !== undefined && isStoredNumber(number, text);
    if (!isNumber || format !== number) omissions.formats++;
    return isNumber ? contentXml(number === 'int64' ? 2 : 3, text) : contentXml(1, escapeXml(text));
  }
}

/** The file name stays empty: from an extension a build would make a second `nrel_format` fact. */
function contentXml(type: number, text: string): string {
  return `<content type="${type}" mime_type="" content_visibility="${type !== 0}" file_name="">${text}</content>`;
}

function nodeXml({ id, x, y }: Drawn, type: ScType, name: string, content: string): string {
  const typeName = nodeTypeString(type) ?? nodeTypeString(ScType.Node | (type & CONSTANCY));
  const look = `shapeColor="0" x="${x}" y="${y}" haveBus="false" idtf_pos="0"`;
  return `    <node type="${typeName}" idtf="${name}" id="${id}" parent="0" ${look}>${content}</node>\n`;
}

function contourXml({ id, x, y }: Drawn, name: string): string {
  const corners = [
    [x, y],
    [x + CONTOUR_SIZE, y],
    [x + CONTOUR_SIZE, y + CONTOUR_SIZE],
    [x, y + CONTOUR_SIZE],
  ];
  const points = corners.map(([left, top]) => `<point x="${left}" y="${top}"/>`).join('');
  return `    <contour type="contour/const/perm" idtf="${name}" id="${id}" parent="0" shapeColor="0"><points>${points}</points></contour>\n`;
}

function pairXml(id: number, type: ScType, source: Drawn, target: Drawn): string {
  const ends = `id_b="${source.id}" id_e="${target.id}" b_x="${source.x}" b_y="${source.y}" e_x="${target.x}" e_y="${target.y}"`;
  const look = 'shapeColor="0" dotBBalance="0.5" dotEBalance="0.5"';
  return `    <pair type="${connectorTypeString(type)}" idtf="" id="${id}" parent="0" ${ends} ${look}><points/></pair>\n`;
}

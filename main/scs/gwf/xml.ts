import { SaxesParser } from 'saxes';
import { LIMITS } from '../limits.ts';
import { problems } from '../messages.ts';
import type { Reporter } from '../reporter.ts';
import type { Span } from '../syntax.ts';
import { gwfProblems } from './messages.ts';

/** The span is the start tag. */
export interface XmlElement extends Span {
  tag: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** Its own text and CDATA. */
  text: string;
}

/** The root element. saxes reads no DTD and expands only the five entities of XML itself. */
export function readXml(text: string, reporter: Reporter): XmlElement {
  const parser = new SaxesParser();
  const document: XmlElement = { tag: '', attributes: {}, children: [], text: '', start: 0, end: 0 };
  const open = [document];
  const addText = (part: string): void => void (open[open.length - 1].text += part);
  parser.on('opentag', ({ name, attributes }) => {
    const end = parser.position;
    const element = {
      tag: name,
      attributes,
      children: [],
      text: '',
      start: text.lastIndexOf('<', end - 1),
      end,
    };
    open[open.length - 1].children.push(element);
    if (open.push(element) > LIMITS.nesting) reporter.refuse(element, problems.nestedTooDeeply());
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const end = Math.min(parser.position, text.length);
    reporter.refuse(
      { start: Math.max(end - 1, 0), end },
      gwfProblems.malformed(message.replace(/^\d+:\d+: /, '')),
    );
  });
  parser.write(text).close();
  return document.children[0];
}

// Turns positions in a compiled module back into positions in its author's files.
import { SourceMap, type SourceMapPayload } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { INSTALLATION } from '../../../installation.ts';
import type { Place } from '../../../scs/diagnostic.ts';
import type { Locator } from '../../runtime/failure.ts';

const OWN_CODE = ['dist', 'main'].map((folder) => join(INSTALLATION, folder));
const NOT_THE_AUTHORS = [...OWN_CODE, ...OWN_CODE.map((path) => pathToFileURL(path).href), 'node:'];

let versions = 0;

export class StackMapper implements Locator {
  /** What stack frames call this version of the module. */
  readonly scriptName = `ostis-module-${++versions}.js`;
  readonly #position = new RegExp(`${this.scriptName}:(\\d+):(\\d+)`, 'g');
  readonly #payload: string;
  #map: SourceMap | undefined;

  constructor(sourceMap: string) {
    this.#payload = sourceMap;
  }

  /** The first position in the text that is in the author's own code. */
  placeIn(text: string): Place | undefined {
    return [...text.matchAll(this.#position)]
      .map(([, line, column]) => this.#originOf(Number(line), Number(column)))
      .find((place) => place && !place.file.includes('node_modules/'));
  }

  /** Rewrites the frames of the module, and leaves out those of the host. */
  rewrite(text: string): string {
    if (!text.includes(this.scriptName)) return text;
    const mapped = text.replace(this.#position, (whole, line: string, column: string) => {
      const place = this.#originOf(Number(line), Number(column));
      return place ? `${place.file}:${place.line}:${place.column}` : whole;
    });
    const hidden = [this.scriptName, ...NOT_THE_AUTHORS];
    const isHidden = (line: string): boolean =>
      /^\s+at .*[^{]$/.test(line) && hidden.some((part) => line.includes(part));
    return mapped
      .split('\n')
      .filter((line) => !isHidden(line))
      .join('\n');
  }

  #originOf(compiledLine: number, compiledColumn: number): Place | undefined {
    this.#map ??= new SourceMap(JSON.parse(this.#payload) as SourceMapPayload);
    const entry = this.#map.findEntry(compiledLine - 1, compiledColumn - 1);
    if (!('originalSource' in entry) || entry.generatedLine !== compiledLine - 1) return undefined;
    const file = decodeURIComponent(entry.originalSource);
    if (/^(<|ostis-\w+:)/.test(file)) return undefined;
    const [line, column] = [entry.originalLine + 1, entry.originalColumn + 1];
    return { file, line, column, endLine: line, endColumn: column + 1 };
  }
}

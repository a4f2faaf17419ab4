import { findByIdentifier, identifierOf } from '../../memory/identifiers.ts';
import { findRelated } from '../../memory/iterators.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';
import { utf8Text } from '../encoding.ts';
import type { NumberFormat } from '../facts.ts';
import { isUrl, pathOfUrl } from '../file-url.ts';
import { isStoredNumber, numberText, readTypedNumber } from '../numbers.ts';
import { spellText } from '../vocabulary.ts';
import type { Omissions } from './omissions.ts';
import { formatOf } from './selection.ts';

export interface FileOptions {
  /** Keeps a content in a file of that name, beside the SCs text. */
  saveFile?: (name: string, bytes: Uint8Array) => void;
  /** How the names of those files begin. */
  filePrefix?: string;
}

/** A build of the export's folder would take files with these extensions for sources. */
const SOURCE_EXTENSIONS = ['scs', 'gwf', 'path'];

/** Spells the contents of links, and counts those that a build would not give back exactly. */
export class LinkSpeller {
  private readonly memory: ScMemory;
  private readonly omissions: Omissions;
  private readonly files: FileOptions;

  constructor(memory: ScMemory, omissions: Omissions, files: FileOptions) {
    this.memory = memory;
    this.omissions = omissions;
    this.files = files;
  }

  /** `[text]`, `[^"int32:7"]` or `"file://name"`. */
  spell(link: ScAddr): string {
    const format = formatOf(this.memory, link);
    const text = utf8Text(this.memory.contents.bytesOf(link));
    if (text !== undefined && format !== undefined && format !== 'string') {
      const exact = format === 'custom' ? spellAddress(text) : spellNumber(format, text);
      if (exact) return exact;
      const widened = format === 'custom' ? undefined : spellWidened(format, text);
      if (widened) {
        this.omissions.formats++;
        return widened;
      }
    }
    const asText = text !== undefined && isSpellable(text) && !(format === 'custom' && this.files.saveFile);
    if (format !== (asText ? 'string' : 'custom')) this.omissions.formats++;
    return asText ? spellText(text) : this.spellFile(link);
  }

  private spellFile(link: ScAddr): string {
    const { saveFile, filePrefix = 'link' } = this.files;
    const name = `${filePrefix}_${link}.${this.extensionOf(link)}`;
    const bytes = this.memory.contents.bytesOf(link);
    if (saveFile) {
      saveFile(name, bytes);
      return `"file://${name}"`;
    }
    this.omissions.contents++;
    return `"file://${name}" /* ${bytes.length} bytes, not written */`;
  }

  private extensionOf(link: ScAddr): string {
    const { memory } = this;
    const format = findRelated(memory, link, ScType.ConstCommonArc, findByIdentifier(memory, 'nrel_format'));
    const extension = /^format_([a-z\d]{1,10})$/.exec(identifierOf(memory, format) ?? '')?.[1];
    return extension && !SOURCE_EXTENSIONS.includes(extension) ? extension : 'bin';
  }
}

/** `[*` opens a contour and has no escape, and a text that looks like a typed number is read as one. */
function isSpellable(text: string): boolean {
  return text[0] !== '*' && !readTypedNumber(text);
}

function spellAddress(text: string): string | undefined {
  return isUrl(text) && pathOfUrl(text, '') === undefined && !/["\n]/.test(text) ? `"${text}"` : undefined;
}

function spellNumber(format: NumberFormat, text: string): string | undefined {
  return isStoredNumber(format, text) ? `[^"${format}:${text}"]` : undefined;
}

/** Clients store 53-bit integers as `int32` and doubles as `float`. Those must not come back as text. */
function spellWidened(format: NumberFormat, text: string): string | undefined {
  if (format.includes('int')) return spellNumber('int64', text);
  // SCs has no exponents, so `1e-7` is written out.
  const digits = String(Number(text)) === text ? numberText('double', text) : undefined;
  return digits && spellNumber('double', digits);
}

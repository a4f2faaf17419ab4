// Small sources over so few names that they keep meeting, and the edits that people make to them.
import type { Random } from '../support/random.ts';

const FILES = ['a.scs', 'b.scs', 'c.scs', 'kb/d.scs', 'kb/e.scs'];
const NAMES = ['p', 'q', 'r', 's', 't', '_v', '.g', '.h', '..l', '..m', 'lang_ru', 'myself'];
const KINDS = [
  'sc_node_class',
  'sc_node_class',
  'sc_node_tuple',
  'sc_link',
  'sc_link_class',
  'sc_node_structure',
];
const TEXTS = ['[one]', '[two]', '[]', '[^"int8:5"]', '[5]', '"file:///no/such/file"'];

export type Edit = Record<string, string | undefined>;

/** With `any`, an element may get several names, and which of them comes first is left to chance. */
export type GivenNames = 'none' | 'one each' | 'any';

export class RandomSources {
  private readonly files = new Map<string, string[]>();
  private readonly random: Random;
  private readonly givenNames: GivenNames;

  constructor(random: Random, givenNames: GivenNames) {
    this.random = random;
    this.givenNames = givenNames;
  }

  /** The new text of each file that one edit touches. */
  edit(): Edit {
    const { random, files } = this;
    const [file, other] = [random.pick(FILES), random.pick(FILES)];
    const sentences = files.get(file) ?? [];
    const at = random.below(sentences.length + 1);
    files.set(file, sentences);
    const kind = random.below(20);
    if (kind < 10) sentences.splice(at, 0, this.sentence());
    else if (kind < 13) sentences.splice(at, 1);
    else if (kind < 15) sentences.splice(at, 1, this.sentence());
    else if (kind < 16) sentences.splice(at, 1, (sentences[at] ?? '').replace(/\b[p-t]\b/, this.name()));
    else if (kind < 18) files.set(other, [...sentences.splice(at, 1), ...(files.get(other) ?? [])]);
    else if (files.delete(file) && kind < 19) files.set(other, sentences);
    return this.textsOf([file, other]);
  }

  /** Takes away the sentence on a line. */
  mend(file: string, line: number): Edit {
    this.files.get(file)?.splice(line - 1, 1);
    return this.textsOf([file]);
  }

  private textsOf(files: string[]): Edit {
    return Object.fromEntries(files.map((file) => [file, this.files.get(file)?.join('\n')]));
  }

  private name(): string {
    return this.random.pick(NAMES);
  }

  private naming(subject: string): string {
    if (this.givenNames === 'none') return `... -> ${subject};;`;
    const name = this.random.pick(['p', 'q', 'r']);
    return `${this.givenNames === 'any' ? subject : name === 'p' ? '..l' : `..${name}`} => nrel_system_identifier: [${name}];;`;
  }

  private sentence(): string {
    const { random } = this;
    const [a, b, c] = [this.name(), this.name(), this.name()];
    const typed = random.pick(NAMES.slice(0, -1));
    const text = random.pick(TEXTS);
    return random.pick([
      `${a} -> ${b};;`,
      `${a} -> ${b}; ${b};;`,
      `${a} => ${b}: ${c};;`,
      `${a} => ${b}: ${text} (* <- ${c};; *);;`,
      `${a} -> { ${b}; ... ; ${text} };;`,
      `${a} -> < ${b}; ${c} >;;`,
      `${a} -> (${b} ~> ${c});;`,
      `${a} -> [* ${b} -> ${c};; ... -> ${text};; *];;`,
      `@x = ${random.pick([text, '...', `(${a} -> ${b})`])};; ${c} -> @x;;`,
      `${a} -> @x;;`,
      `${typed} <- ${random.pick(KINDS)};;`,
      `${a} <- ${random.pick(KINDS)};;`,
      `${typed} = ${text};;`,
      `${typed} = [* ${b} -> ${c};; *];;`,
      random.chance(30) ? `${a} -> ;;` : `${a} <=> ${b};;`,
      this.naming(a),
    ]);
  }
}

import { decode } from './encoding.ts';
import type { FactsBuilder } from './facts-builder.ts';
import type { FileReader } from './facts.ts';
import { isUrl, pathOfUrl } from './file-url.ts';
import { LIMITS } from './limits.ts';
import { problems } from './messages.ts';
import { parse } from './parser.ts';
import { replaceWith } from './reporter.ts';
import { SourceText } from './source-text.ts';
import type { Statement, Url } from './syntax.ts';
import { spellText } from './vocabulary.ts';

/** The files that one source links to and includes. Without a reader, links are empty and includes are errors. */
export class LinkedFiles {
  private readonly builder: FactsBuilder;
  private readonly read: FileReader | undefined;
  /** The source, and then the includes that lead to the text being read. */
  private readonly chain: string[];
  private readonly files = new Map<string, Uint8Array | Error | undefined>();

  constructor(builder: FactsBuilder, read: FileReader | undefined) {
    this.builder = builder;
    this.read = read;
    this.chain = [builder.facts.file];
  }

  contentOf(url: Url): string | Uint8Array {
    const { reporter } = this.builder;
    const path = this.pathOf(url);
    if (path === undefined) {
      const asText = spellText(url.address);
      if (!isUrl(url.address)) reporter.error(url, problems.notAUrl(), { fix: replaceWith(url, asText) });
      return url.address;
    }
    if (!this.read) return '';
    const file = this.load(path, this.read);
    if (file === undefined) reporter.warning(url, problems.missingLinkedFile(path));
    else if (file instanceof Error) reporter.warning(url, problems.unreadableFile(path, file.message));
    else if (file.length > LIMITS.fileBytes) reporter.error(url, problems.fileTooLarge(path));
    else return file;
    return '';
  }

  /** Has the statements of an included file compiled in place, at a depth of nesting. */
  include(url: Url, depth: number, compile: (statements: Statement[]) => void): void {
    const { builder } = this;
    const source = this.openInclude(url);
    if (!source) return;
    const tree = parse(source.text, source.file, depth);
    builder.reporter.adopt(tree.diagnostics, url);
    const outerBase = builder.base;
    builder.base = this.register(source, url);
    this.chain.push(source.file);
    compile(tree.statements);
    this.chain.pop();
    builder.base = outerBase;
  }

  private openInclude(url: Url): SourceText | void {
    const { reporter } = this.builder;
    const path = this.pathOf(url);
    if (!this.read) return reporter.error(url, problems.includeWithoutFiles());
    if (path === undefined) return reporter.error(url, problems.includeNotAFile());
    if (this.chain.includes(path)) return reporter.error(url, problems.includeCycle([...this.chain, path]));
    if (this.chain.length > LIMITS.includeDepth) reporter.refuse(url, problems.includedTooDeeply());
    const file = this.load(path, this.read);
    if (file === undefined) return reporter.error(url, problems.missingInclude(path));
    if (file instanceof Error) return reporter.error(url, problems.unreadableFile(path, file.message));
    if (file.length > LIMITS.fileBytes) reporter.refuse(url, problems.fileTooLarge(path));
    const { text, diagnostics } = decode(file, path);
    reporter.adopt(diagnostics, url);
    return new SourceText(path, text);
  }

  /** Gives the text its own range of offsets. */
  private register(source: SourceText, url: Url): number {
    const { facts, reporter } = this.builder;
    const last = facts.texts[facts.texts.length - 1];
    const base = last.base + last.source.text.length + 1;
    if (facts.texts.length > LIMITS.includes) reporter.refuse(url, problems.tooManyIncludes());
    if (base + source.text.length > LIMITS.fileBytes) reporter.refuse(url, problems.fileTooLarge(facts.file));
    facts.texts.push({ base, source });
    return base;
  }

  private pathOf({ address }: Url): string | undefined {
    return pathOfUrl(address, this.chain[this.chain.length - 1]);
  }

  private load(path: string, read: FileReader): Uint8Array | Error | undefined {
    if (!this.files.has(path)) {
      this.builder.facts.dependencies.push(path);
      try {
        this.files.set(path, read(path));
      } catch (error) {
        this.files.set(path, error instanceof Error ? error : new Error(String(error)));
      }
    }
    return this.files.get(path);
  }
}

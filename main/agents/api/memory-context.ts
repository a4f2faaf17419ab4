import { ScError } from '../../memory/errors.ts';
import * as identifiers from '../../memory/identifiers.ts';
import { quintuples, triples, type Pattern } from '../../memory/iterators.ts';
import { generateValueLink, setLinkValue, valueKindOf } from '../../memory/link-values.ts';
import * as bits from '../../memory/sc-type.ts';
import { generateByTemplate } from '../../memory/template-generate.ts';
import { rowOf, searchTemplate } from '../../memory/template-search.ts';
import { generateByScs } from '../../scs/generate.ts';
import { Access } from '../runtime/access.ts';
import { currentActivity } from '../runtime/activity.ts';
import * as check from '../runtime/arguments.ts';
import { paramsOf, ScTemplate, ScTemplateResultItem, templateOf } from './template.ts';
import type { ScTemplateParams, ScTemplateSource, ScTriple } from './template.ts';
import { isType, ScType, typeOfBits } from './type.ts';
import type { ScAddr, ScElement, ScLinkContent } from './values.ts';

/** A known element, or any element that has a type. */
export type ScIteratorItem = ScElement | ScType;

export type ScQuintuple = [...ScTriple, attributeConnector: ScAddr, attribute: ScAddr];

export interface ScMemoryStatistics {
  /** Without the links. */
  nodes: number;
  links: number;
  connectors: number;
}

/** Elements, contents, identifiers, iterators and templates. Every call is synchronous, and whole or not at all. */
export class ScMemoryContext {
  /** @internal */
  readonly access: Access;

  /** Works in the code of a module: at its top level, in an agent, a handler or a timer. */
  constructor() {
    const activity = currentActivity();
    if (!activity) {
      throw new ScError(
        'no-memory',
        'A context or an agent can be made only in the code of a running module. In a test, use ScTestMemory.',
      );
    }
    this.access = new Access(activity);
  }

  generateNode(type: ScType = ScType.ConstNode): ScAddr {
    return this.access.write((memory) =>
      memory.generateNode(check.bitsOf(type, 'generateNode: the type', 'node')),
    );
  }

  /** An empty link of a type. */
  generateLink(type: ScType): ScAddr;
  generateLink(content?: ScLinkContent, type?: ScType): ScAddr;
  generateLink(content: ScLinkContent | ScType = '', type?: ScType): ScAddr {
    if (isType(content) && type === undefined) return this.generateLink('', content);
    const value = check.contentOf(content, 'generateLink: the content (argument 1)');
    const linkType = check.bitsOf(type ?? ScType.ConstNodeLink, 'generateLink: the type', 'link');
    return this.access.write((memory) => generateValueLink(memory, linkType, ...value));
  }

  generateConnector(type: ScType, source: ScElement, target: ScElement): ScAddr {
    return this.access.write((memory) =>
      memory.generateConnector(
        check.bitsOf(type, 'generateConnector: the type (argument 1)', 'connector'),
        this.access.element(source, 'generateConnector: the source (argument 2)'),
        this.access.element(target, 'generateConnector: the target (argument 3)'),
      ),
    );
  }

  /** Erases the elements with every connector on them. False if there was nothing to erase. Core keynodes stay. */
  eraseElement(...elements: ScElement[]): boolean {
    return this.access.write((memory) => {
      const addrs = elements.map((element) => check.addrOf(memory, element, 'eraseElement: the element'));
      return memory.erase(addrs) > 0;
    });
  }

  isElement(element: ScElement): boolean {
    const { memory } = this.access;
    return memory.exists(check.addrOf(memory, element, 'isElement: the element'));
  }

  getElementType(element: ScElement): ScType {
    return typeOfBits(this.access.memory.typeOf(this.access.element(element, 'getElementType: the element')));
  }

  /** Makes a type more specific: a `ConstNode` may become a `ConstNodeClass`. */
  setElementSubtype(element: ScElement, type: ScType): void {
    const addr = this.access.element(element, 'setElementSubtype: the element');
    const present = this.getElementType(addr);
    const merged = bits.mergeTypes(present.value, check.bitsOf(type, 'setElementSubtype: the type'));
    if (merged === undefined) {
      throw check.wrongArgument('setElementSubtype: the type', type, `a subtype of ${present.name}`);
    }
    this.access.write((memory) => memory.setType(addr, merged));
  }

  getArcSourceElement(connector: ScElement): ScAddr {
    return this.access.memory.sourceOf(this.#connector(connector, 'getArcSourceElement: the connector'));
  }

  getArcTargetElement(connector: ScElement): ScAddr {
    return this.access.memory.targetOf(this.#connector(connector, 'getArcTargetElement: the connector'));
  }

  getConnectorIncidentElements(connector: ScElement): [source: ScAddr, target: ScAddr] {
    const addr = this.#connector(connector, 'getConnectorIncidentElements: the connector');
    return [this.access.memory.sourceOf(addr), this.access.memory.targetOf(addr)];
  }

  getElementEdgesAndOutgoingArcsCount(element: ScElement): number {
    const addr = this.access.element(element, 'getElementEdgesAndOutgoingArcsCount: the element');
    return [...this.createIterator3(addr, ScType.Unknown, ScType.Unknown)].length;
  }

  getElementEdgesAndIncomingArcsCount(element: ScElement): number {
    const addr = this.access.element(element, 'getElementEdgesAndIncomingArcsCount: the element');
    return [...this.createIterator3(ScType.Unknown, ScType.Unknown, addr)].length;
  }

  setLinkContent(link: ScElement, content: ScLinkContent): void {
    const value = check.contentOf(content, 'setLinkContent: the content');
    this.access.write((memory) =>
      setLinkValue(memory, check.linkOf(memory, link, 'setLinkContent: the link'), ...value),
    );
  }

  /** A number or bytes if the link was written as such, and otherwise text. */
  getLinkContent(link: ScElement): ScLinkContent {
    const { memory } = this.access;
    const addr = check.linkOf(memory, link, 'getLinkContent: the link');
    const kind = valueKindOf(memory, addr);
    if (kind === 'binary') return new Uint8Array(memory.contents.bytesOf(addr));
    const text = memory.contents.textOf(addr);
    return kind === 'string' || text === '' || Number.isNaN(Number(text)) ? text : Number(text);
  }

  /** Any content, read as UTF-8 text. */
  getLinkText(link: ScElement): string {
    const { memory } = this.access;
    return memory.contents.textOf(check.linkOf(memory, link, 'getLinkText: the link'));
  }

  searchLinksByContent(content: ScLinkContent): ScAddr[] {
    return this.access.memory.contents.find(check.contentOf(content, 'searchLinksByContent: the content')[0]);
  }

  /** The substring must begin a word of the content. One of up to four bytes must begin the content. */
  searchLinksByContentSubstring(substring: string): ScAddr[] {
    const text = check.textOf(substring, 'searchLinksByContentSubstring: the substring');
    return this.access.memory.substrings.find(text);
  }

  searchLinksContentsByContentSubstring(substring: string): string[] {
    return this.searchLinksByContentSubstring(substring).map((link) => this.getLinkText(link));
  }

  /** 0 if no element has it. */
  searchElementBySystemIdentifier(identifier: string): ScAddr {
    const name = check.textOf(identifier, 'searchElementBySystemIdentifier: the identifier');
    return this.access.find(name);
  }

  /** The element that has this identifier, whatever its type, or else a new node. */
  resolveElementSystemIdentifier(identifier: string, type: ScType = ScType.ConstNode): ScAddr {
    const name = check.textOf(identifier, 'resolveElementSystemIdentifier: the identifier');
    const nodeType = check.bitsOf(type, 'resolveElementSystemIdentifier: the type', 'node');
    return this.access.named(
      this.access.write((memory) => identifiers.resolveIdentifier(memory, name, nodeType)),
    );
  }

  /** Empty if the element has none. */
  getElementSystemIdentifier(element: ScElement): string {
    const addr = this.access.element(element, 'getElementSystemIdentifier: the element');
    return identifiers.identifierOf(this.access.memory, addr) ?? '';
  }

  /** Names or renames the element. The identifier must be free. */
  setElementSystemIdentifier(identifier: string, element: ScElement): void {
    const where = 'setElementSystemIdentifier: the identifier (argument 1)';
    identifiers.requireValidIdentifier(check.textOf(identifier, where));
    const addr = this.access.element(element, 'setElementSystemIdentifier: the element (argument 2)');
    const holder = this.searchElementBySystemIdentifier(identifier);
    if (holder === addr) return;
    if (holder !== 0) throw check.wrongArgument(where, identifier, `free: element ${holder} has it`);
    this.access.write((memory) => {
      const link = identifiers.identifierLinkOf(memory, addr);
      if (link === 0) identifiers.attachIdentifier(memory, addr, identifier);
      else memory.setContent(link, identifier);
    });
  }

  /** The triples around a known element, oldest first. The loop may change memory: it passes over erased triples, and sees no new ones. */
  createIterator3(
    source: ScIteratorItem,
    connector: ScIteratorItem,
    target: ScIteratorItem,
  ): IterableIterator<ScTriple> {
    return triples(
      this.access.memory,
      this.#pattern(source, 'createIterator3: the source (argument 1)'),
      this.#pattern(connector, 'createIterator3: the connector (argument 2)'),
      this.#pattern(target, 'createIterator3: the target (argument 3)'),
    );
  }

  createIterator5(
    source: ScIteratorItem,
    connector: ScIteratorItem,
    target: ScIteratorItem,
    attributeConnector: ScIteratorItem,
    attribute: ScIteratorItem,
  ): IterableIterator<ScQuintuple> {
    return quintuples(
      this.access.memory,
      this.#pattern(source, 'createIterator5: the source (argument 1)'),
      this.#pattern(connector, 'createIterator5: the connector (argument 2)'),
      this.#pattern(target, 'createIterator5: the target (argument 3)'),
      this.#pattern(attributeConnector, 'createIterator5: the attribute connector (argument 4)'),
      this.#pattern(attribute, 'createIterator5: the attribute (argument 5)'),
    );
  }

  /** Reads SCs text or a stored structure once, for a template that is used often or extended in code. */
  buildTemplate(source: ScTemplateSource): ScTemplate {
    return ScTemplate.of(templateOf(this.access.memory, source, 'buildTemplate: the template'));
  }

  /** Every match, or the first `limit` of them. */
  searchByTemplate(
    source: ScTemplateSource,
    params?: ScTemplateParams,
    limit?: number,
  ): ScTemplateResultItem[] {
    const { memory } = this.access;
    const template = templateOf(memory, source, 'searchByTemplate: the template');
    if (limit !== undefined && check.countOf(limit, 'searchByTemplate: the limit') === 0) return [];
    const options = { params: paramsOf(memory, template, params), first: limit, allowScan: true };
    const found = searchTemplate(memory, template, options);
    return Array.from(
      { length: found.count },
      (_, index) => new ScTemplateResultItem(memory, template, rowOf(found, index)),
    );
  }

  /** Makes a constant for each variable that has no parameter. */
  generateByTemplate(source: ScTemplateSource, params?: ScTemplateParams): ScTemplateResultItem {
    return this.access.write((memory) => {
      const template = templateOf(memory, source, 'generateByTemplate: the template');
      const row = generateByTemplate(memory, template, paramsOf(memory, template, params));
      return new ScTemplateResultItem(memory, template, row);
    });
  }

  /** Builds what the text states, and puts it into `outputStructure` if one is given. */
  generateByScsText(text: string, outputStructure?: ScElement): void {
    const where = 'generateByScsText: the output structure';
    const structure = outputStructure === undefined ? 0 : this.access.element(outputStructure, where);
    check.textOf(text, 'generateByScsText: the text');
    this.access.write((memory) => generateByScs(memory, text, structure));
  }

  /** All of `work` happens or, if it throws, none of it. Transactions nest, and cannot be async. */
  transaction<T>(work: () => T): T {
    check.requireFunction(work, 'transaction: the work');
    return this.access.write(() => work());
  }

  /** Holds back the events of this context's changes until the matching end. Pairs nest. */
  beginEventsPending(): void {
    this.access.beginPending();
  }

  endEventsPending(): void {
    this.access.endPending();
  }

  /** This context's changes raise no events until the matching end. Pairs nest, and win over pending. */
  beginEventsBlocking(): void {
    this.access.beginBlocking();
  }

  endEventsBlocking(): void {
    this.access.endBlocking();
  }

  /** It looks at every element. */
  calculateStatistics(): ScMemoryStatistics {
    const { memory } = this.access;
    const counts = { nodes: 0, links: 0, connectors: 0 };
    for (const addr of memory.elements()) {
      const type = memory.typeOf(addr);
      counts[bits.isConnector(type) ? 'connectors' : bits.isLink(type) ? 'links' : 'nodes']++;
    }
    return counts;
  }

  #connector(value: ScElement, where: string): ScAddr {
    const addr = this.access.element(value, where);
    const type = this.access.memory.typeOf(addr);
    if (bits.isConnector(type)) return addr;
    throw new ScError('not-a-connector', `${where} is a ${bits.typeName(type)}, but must be a connector.`);
  }

  #pattern(item: ScIteratorItem, where: string): Pattern {
    return isType(item) ? { type: item.value } : { addr: this.access.element(item, where) };
  }
}

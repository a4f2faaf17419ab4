import type { ScMemory } from '../memory/memory.ts';
import { hasType, isLink, mergeTypes, ScType, type ScAddr } from '../memory/sc-type.ts';
import { scopeOf } from '../scs/facts.ts';
import { constancyOfName, typeKeynode } from '../scs/vocabulary.ts';
import type { NameKind, Source } from './answers.ts';
import { ScsDocument } from './document.ts';
import { NameIndex } from './name-index.ts';
import type { Project } from './project.ts';

const KINDS: [ScType, NameKind][] = [
  [ScType.NodeClass, 'class'],
  [ScType.NodeSuperclass, 'class'],
  [ScType.NodeNonRole, 'relation'],
  [ScType.NodeRole, 'role'],
  [ScType.NodeStructure, 'structure'],
];

/** Many bases never give their relations a type, and leave it to the name. */
export function kindOfShared(name: string, type: ScType): NameKind {
  if (type & ScType.Var) return 'variable';
  if (isLink(type)) return 'link';
  const typed = KINDS.find(([mask]) => hasType(type, mask))?.[1];
  return typed ?? (name.startsWith('nrel_') ? 'relation' : name.startsWith('rrel_') ? 'role' : 'node');
}

/** All that is known beyond one text: memory, the saved files, and the texts that are open in editors. */
export class Surroundings {
  readonly project: Project;
  readonly memory: ScMemory;
  readonly names: NameIndex;
  readonly open = new Map<string, ScsDocument>();

  constructor(project: Project) {
    this.project = project;
    this.memory = project.memory;
    this.names = new NameIndex(project.memory);
  }

  /** Takes the text as that of its file until the file is closed. */
  adopt(source: Source): ScsDocument {
    const known = this.open.get(source.file);
    if (known?.source.text === source.text) return known;
    const document = new ScsDocument(source);
    if (source.file !== '') this.open.set(source.file, document);
    return document;
  }

  /** The text that is open, or else the saved one. */
  documentOf(file: string): ScsDocument | undefined {
    return this.open.get(file) ?? this.savedDocumentOf(file);
  }

  savedDocumentOf(file: string): ScsDocument | undefined {
    const text = this.project.savedText(file);
    return text === undefined ? undefined : new ScsDocument({ file, text });
  }

  /** The element of a system or global name, or 0. */
  elementOf(name: string): ScAddr {
    return this.project.elementOf(name);
  }

  /** What the text says of a name, with what memory adds. 0 if neither knows it. */
  typeOf(document: ScsDocument, name: string): ScType {
    const stated = document.facts.types[document.elementOf(name) ?? -1] ?? 0;
    const stored = document.isShared(name) ? this.memory.typeOf(this.elementOf(name)) : 0;
    return mergeTypes(stated, stored) ?? stated;
  }

  kindOf(document: ScsDocument, name: string): NameKind {
    if (name.startsWith('@')) return 'alias';
    if (typeKeynode(name)) return 'keynode';
    if (constancyOfName(name) === ScType.Var) return 'variable';
    if (!document.isShared(name) || scopeOf(name) === 'unnamed') return 'local';
    const kind = kindOfShared(name, this.typeOf(document, name));
    return kind === 'node' ? (document.attributeKinds.get(name) ?? kind) : kind;
  }
}

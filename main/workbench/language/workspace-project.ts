import type { SpecificationChecker } from '../../agents/specification/checker.ts';
import { sourcesFromOrigins } from '../../agents/specification/sources.ts';
import type { Source } from '../../language/answers.ts';
import type { Mentioning, Project } from '../../language/project.ts';
import { findByIdentifier } from '../../memory/identifiers.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import type { Diagnostic } from '../../scs/diagnostic.ts';
import { hasErrors } from '../../scs/facts.ts';
import { isBaseFile, isSourceName } from '../../workspace/location.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { specificationChecks } from '../specification-checks.ts';

/** A workspace as the language service sees it. */
export class WorkspaceProject implements Project {
  readonly memory: ScMemory;
  private readonly workspace: Workspace;
  private readonly checker: SpecificationChecker;
  /** Two of the files that mention an element. Finding them looks at every file, too slow for each keystroke. */
  private readonly mentioners = new Map<ScAddr, string[]>();

  constructor(workspace: Workspace, checker = specificationChecks(workspace).checker) {
    this.workspace = workspace;
    this.memory = workspace.memory;
    this.checker = checker;
    workspace.on('synced', () => this.mentioners.clear());
  }

  elementOf(name: string): ScAddr {
    return this.workspace.findNamed(name) || findByIdentifier(this.memory, name);
  }

  savedText(file: string): string | undefined {
    return this.workspace.textOf(file);
  }

  filesMentioning(addr: ScAddr, maxFiles: number): Mentioning {
    const { workspace } = this;
    if (!this.memory.exists(addr)) return { files: [], moreFiles: 0, builtIn: false };
    // The places, unlike the list of sources, also lead into included files.
    const { kind, places, moreFiles } = workspace.origins(addr, maxFiles);
    const builtIn = kind === 'built-in' || workspace.filesMentioning(addr).some(isBaseFile);
    return { files: [...new Set(places.map(({ file }) => file))], moreFiles, builtIn };
  }

  isKnownBeyond(file: string, addr: ScAddr): boolean {
    if (this.workspace.kindOf(addr) !== 'source') return true;
    const files = this.mentioners.get(addr) ?? this.workspace.filesMentioning(addr).slice(0, 2);
    this.mentioners.set(addr, files);
    return files.some((other) => other !== file);
  }

  filesWithErrors(): string[] {
    const errors = this.workspace.diagnostics().filter(({ severity }) => severity === 'error');
    const files = new Set(errors.map(({ file }) => file));
    return [...files].filter((file) => isSourceName(file) || /\.scsi$/i.test(file));
  }

  check({ file, text }: Source): Diagnostic[] {
    const { workspace } = this;
    const sources = sourcesFromOrigins(
      (addr) => workspace.origins(addr, 1),
      (other) => (other === file ? text : workspace.textOf(other)),
    );
    return workspace.preview(file, text, (diagnostics) =>
      // After an error memory has the last good facts, whose places are not those of this text.
      hasErrors({ diagnostics })
        ? diagnostics
        : [...diagnostics, ...this.checker.check(this.memory, sources, { file, hints: true })],
    );
  }
}

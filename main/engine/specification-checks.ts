import { SpecificationChecker } from '../agents/specification/checker.ts';
import { sourcesFromOrigins, type SpecificationSources } from '../agents/specification/sources.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function specificationChecks(workspace: Workspace): {
  checker: SpecificationChecker;
  sources: SpecificationSources;
} {
  return {
    checker: new SpecificationChecker(workspace.location.root),
    sources: sourcesFromOrigins(
      (addr) => workspace.origins(addr, 1),
      (file) => workspace.textOf(file),
    ),
  };
}

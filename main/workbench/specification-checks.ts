import { SpecificationChecker } from '../agents/specification/checker.ts';
import { sourcesFromOrigins, type SpecificationSources } from '../agents/specification/sources.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** The checks of agent specifications, with the places and texts of one workspace. */
export interface SpecificationChecks {
  checker: SpecificationChecker;
  sources: SpecificationSources;
}

export function specificationChecks(workspace: Workspace): SpecificationChecks {
  return {
    checker: new SpecificationChecker(workspace.location.root),
    sources: sourcesFromOrigins(
      (addr) => workspace.origins(addr, 1),
      (file) => workspace.textOf(file),
    ),
  };
}

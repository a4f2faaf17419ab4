// The specifications of a workspace, as saved or with unsaved texts in place.
import type { CheckedFinding, SpecificationChecker } from '../../agents/specification/checker.ts';
import { Labels } from '../../agents/specification/labels.ts';
import { describeFinding, severityOf } from '../../agents/specification/messages.ts';
import type { SourceMap } from '../../agents/specification/source-map.ts';
import { sourcesFromOrigins } from '../../agents/specification/sources.ts';
import { surveyAgents, type SpecifiedAgent, type Survey } from '../../agents/specification/survey.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import { hasErrors, scopeOf } from '../../scs/facts.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import type { AgentKey, UnsavedText } from '../api/specifications.ts';

/** It holds for one state of memory. */
export class Inspector {
  readonly memory: ScMemory;
  readonly checker: SpecificationChecker;
  readonly map: SourceMap;
  readonly labels: Labels;
  readonly survey: Survey;
  readonly isSaved: boolean;

  constructor(workspace: Workspace, checker: SpecificationChecker, unsaved: UnsavedText[] = []) {
    const textOf = (file: string): string | undefined =>
      unsaved.find((text) => text.file === file)?.text ?? workspace.textOf(file);
    this.memory = workspace.memory;
    this.checker = checker;
    this.isSaved = unsaved.length === 0;
    this.map = checker.mapOf(
      this.memory,
      sourcesFromOrigins((addr) => workspace.origins(addr, 1), textOf),
    );
    this.labels = new Labels(this.memory, this.map.localName);
    this.survey = surveyAgents(this.memory);
  }

  /** Nothing if one of the texts has errors, since memory would then show its last good facts. */
  static withUnsaved<T>(
    workspace: Workspace,
    checker: SpecificationChecker,
    unsaved: UnsavedText[],
    read: (inspector: Inspector) => T,
  ): T | undefined {
    const from = (index: number): T | undefined => {
      if (index === unsaved.length) return read(new Inspector(workspace, checker, unsaved));
      const { file, text } = unsaved[index];
      return workspace.preview(file, text, (diagnostics) =>
        hasErrors({ diagnostics }) ? undefined : from(index + 1),
      );
    };
    return from(0);
  }

  keyOf(agent: ScAddr): AgentKey {
    const file = this.map.placeOf(this.map.descriptionOf(agent))?.file;
    return { kind: 'specified', name: this.labels.of(agent), file };
  }

  find(key: AgentKey): SpecifiedAgent | undefined {
    if (key.kind !== 'specified') return undefined;
    const isInScope = (agent: ScAddr): boolean =>
      scopeOf(key.name) !== 'local' || this.map.placeOf(agent)?.file === key.file;
    return this.survey.agents.find(({ agent }) => this.labels.of(agent) === key.name && isInScope(agent));
  }

  findingsAbout(specified: SpecifiedAgent): CheckedFinding[] {
    return this.checker.findings(this.memory, this.map, { subjects: subjectsOf(specified), hints: true });
  }

  /** The first rule of loading that it breaks. */
  faultOf(specified: SpecifiedAgent): Localized | undefined {
    const subjects = subjectsOf(specified);
    const fault = this.survey.findings.find(
      ({ code, subject }) => subjects.includes(subject) && severityOf(code) === 'error',
    );
    return fault && describeFinding(this.memory, fault, this.map.localName);
  }
}

function subjectsOf({ agent, implementations }: SpecifiedAgent): ScAddr[] {
  return [agent, ...implementations.map(({ element }) => element)];
}

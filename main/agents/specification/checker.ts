// The checks of agent specifications, as diagnostics with places and quick fixes.
import { identifierOf } from '../../memory/identifiers.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import type { Diagnostic, Localized } from '../../scs/diagnostic.ts';
import type { Finding } from './finding.ts';
import { Fixer } from './fixes.ts';
import { describeFinding, severityOf } from './messages.ts';
import { ModuleWords } from './module-words.ts';
import { SourceMap, type ParsedFile } from './source-map.ts';
import type { SpecificationSources } from './sources.ts';
import { surveyAgents, type SpecifiedAgent } from './survey.ts';
import { findWarnings } from './warnings.ts';

export interface CheckOptions {
  /** Only the diagnostics of this file, which saves parsing the others. */
  file?: string;
  /** Only those about these agents and implementations. */
  subjects?: ScAddr[];
  /** Keeps, as hints, the missing parts that a module may give in code. */
  hints?: boolean;
}

export interface CheckedFinding {
  finding: Finding;
  diagnostic: Diagnostic;
}

/** What a module can supply in code. */
const SUPPLIABLE = new Set<Finding['code']>([
  'implementation-orphan',
  'implementation-missing',
  'primary-condition-missing',
  'action-class-missing',
  'conditions-missing',
  'action-class-unserved',
]);

/** For these, the further connectors of a finding are the other halves of the conflict. */
const CONFLICTS = /(conflict|shared|multiple|duplicate|duplicate-fact|deactivated)$/;
const ALSO_HERE: Localized = { en: 'Also stated here.', ru: 'Указано также здесь.' };

function asHint({ message, ...diagnostic }: Diagnostic, module: string): Diagnostic {
  const en = `${message.en} The module '${module}' may supply this in code.`;
  const ru = `${message.ru} Возможно, это задаёт в коде модуль «${module}».`;
  return { ...diagnostic, severity: 'hint', message: { en, ru } };
}

/** Keep one for a workspace: it remembers the files that it has parsed and the modules that it has read. */
export class SpecificationChecker {
  readonly modules: ModuleWords | undefined;
  private readonly parsed = new Map<string, ParsedFile>();

  /** `root` is the folder that holds `modules/`. */
  constructor(root?: string) {
    this.modules = root === undefined ? undefined : new ModuleWords(root);
  }

  /** What no source states gets no diagnostic: the module host reports on specifications made in code. */
  check(memory: ScMemory, sources: SpecificationSources, options?: CheckOptions): Diagnostic[] {
    return this.findings(memory, this.mapOf(memory, sources), options).map(({ diagnostic }) => diagnostic);
  }

  mapOf(memory: ScMemory, sources: SpecificationSources): SourceMap {
    return new SourceMap(memory, sources, this.parsed);
  }

  findings(
    memory: ScMemory,
    map: SourceMap,
    { file, subjects, hints = false }: CheckOptions = {},
  ): CheckedFinding[] {
    const { agents, findings: faults } = surveyAgents(memory);
    const findings = [...faults, ...findWarnings(memory, agents)].filter(
      ({ subject }) => subjects?.includes(subject) ?? true,
    );
    if (findings.some(({ code }) => SUPPLIABLE.has(code))) this.modules?.refresh();
    const fixer = new Fixer(memory, map);
    const checked = findings.flatMap((finding) => {
      const module = SUPPLIABLE.has(finding.code)
        ? this.moduleOf(memory, finding.subject, agents)
        : undefined;
      if (module !== undefined && !hints) return [];
      const connector =
        finding.connectors.find((each) => map.placeOf(each)) ?? map.descriptionOf(finding.subject);
      if (connector === 0 || (file !== undefined && map.placeOf(connector)?.file !== file)) return [];
      const diagnostic = diagnose(memory, map, finding, connector);
      const fixes = fixer.fixesOf(finding);
      if (fixes.length > 0) diagnostic.fixes = fixes;
      return [{ finding, diagnostic: module === undefined ? diagnostic : asHint(diagnostic, module) }];
    });
    return checked.sort((a, b) => byPlace(a.diagnostic, b.diagnostic));
  }

  /** The module whose text names an element or, for an agent, its implementation or its action class. */
  moduleOf(memory: ScMemory, subject: ScAddr, agents: SpecifiedAgent[]): string | undefined {
    const { implementations = [], actionClass } = agents.find(({ agent }) => agent === subject) ?? {};
    const parts = [...implementations, ...(actionClass ? [actionClass] : [])].map(({ element }) => element);
    for (const element of [...parts, subject]) {
      const name = identifierOf(memory, element);
      const module = name === undefined ? undefined : this.modules?.moduleNaming(name);
      if (module !== undefined) return module;
    }
    return undefined;
  }
}

function diagnose(memory: ScMemory, map: SourceMap, finding: Finding, connector: ScAddr): Diagnostic {
  const { code, subject, element, connectors } = finding;
  const diagnostic: Diagnostic = {
    ...map.pointAt(connector, connectors.includes(connector) ? element : subject)!,
    severity: severityOf(code),
    code: `agent-${code}`,
    message: describeFinding(memory, finding, map.localName),
  };
  const others = CONFLICTS.test(code) ? connectors.filter((other) => other !== connector) : [];
  const places = others.flatMap((other) => map.pointAt(other, 0) ?? []);
  if (places.length > 0) diagnostic.related = places.map((place) => ({ ...place, message: ALSO_HERE }));
  return diagnostic;
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

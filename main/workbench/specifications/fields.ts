// Which field of the form a finding belongs beside.
import type { Finding } from '../../agents/specification/finding.ts';
import type { SpecifiedAgent } from '../../agents/specification/survey.ts';
import { isMember } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { SpecificationField } from '../api/specifications.ts';

export function fieldOf(memory: ScMemory, specified: SpecifiedAgent, finding: Finding): SpecificationField {
  const { code, element, connectors, others = [], obstacle } = finding;
  const { primaryPair, conditionsPair } = specified;
  const result = conditionsPair ? memory.targetOf(conditionsPair) : 0;
  switch (code) {
    case 'condition-never-fires':
      if (obstacle === 'never-raised') return 'eventClass';
      return obstacle === 'not-a-link' ? 'element' : 'initiation';
    case 'legacy-vocabulary':
      if (connectors[0] === primaryPair) return 'element';
      return isMember(memory, result, connectors[0]) ? 'result' : 'initiation';
    case 'condition-not-structure':
      return element === memory.sourceOf(connectors[0]) ? 'initiation' : 'result';
    case 'condition-not-closed':
      return others[0] === result ? 'result' : 'initiation';
    case 'result-condition-outside-result':
    case 'trigger-cycle':
      return 'result';
    case 'action-class-no-kind':
      return 'actionKind';
    case 'duplicate-fact':
      if (element === specified.actionClass?.element) return 'actionClass';
      if (element === primaryPair || element === Keynodes.sc_event) return 'eventClass';
      if (element === conditionsPair) return 'initiation';
      return finding.subject === specified.agent ? 'agent' : 'implementation';
  }
  if (code.startsWith('implementation-kind')) return 'platform';
  if (code.startsWith('implementation')) return 'implementation';
  if (code.startsWith('action-class')) return 'actionClass';
  if (code.startsWith('condition')) return 'initiation';
  return code === 'abstract-class-missing' ? 'agent' : 'eventClass';
}

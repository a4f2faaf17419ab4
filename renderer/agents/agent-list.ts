import type { Localized } from '../../main/scs/diagnostic.ts';
import { scopeOf } from '../../main/scs/facts.ts';
import type { AgentKey, ListedAgent, ListedState } from '../../main/workbench/api/specifications.ts';
import { live, local, request } from '../shell/index.ts';
import type { Tone } from '../ui/index.ts';
import { t } from './messages.ts';

export const agentList = live(() => request('specifications.list'), 'specifications.changed');

export const STATE_TONES: Record<ListedState, Tone | undefined> = {
  subscribed: 'success',
  'no-implementation': 'warning',
  deactivated: 'warning',
  disabled: undefined,
  faulty: 'error',
};

/** Equal for the same agent. */
export function idOf(key: AgentKey): string {
  if (key.kind === 'code') return `${key.module}/${key.name}`;
  return scopeOf(key.name) === 'local' ? `${key.file}:${key.name}` : key.name;
}

export function isStartedByAction({ eventClass, subscriptionElement }: ListedAgent): boolean {
  return eventClass === 'sc_event_after_generate_outgoing_arc' && subscriptionElement === 'action_initiated';
}

export function isBuiltIn({ module, entry }: ListedAgent): boolean {
  return module !== undefined && entry === undefined;
}

export function triggerOf(agent: ListedAgent): string | undefined {
  const { eventClass, subscriptionElement } = agent;
  if (!eventClass || !subscriptionElement) return undefined;
  return isStartedByAction(agent)
    ? t('onAction')
    : `${eventClass.replace(/^sc_event_/, '')} ⇒ ${subscriptionElement}`;
}

export function moduleOf(agent: ListedAgent): string | undefined {
  return isBuiltIn(agent) ? t('builtIn') : agent.module;
}

/** Beside an agent its name needs no repeating, and a long one would crowd out the rest of a message. */
export function withoutName(message: Localized, name: string): string {
  return local(message)
    .replace(`agent '${name}'`, 'agent')
    .replace(`гента «${name}»`, 'гента')
    .replace(`Агент «${name}»`, 'Агент');
}

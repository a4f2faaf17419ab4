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

export function triggerOf({ eventClass, subscriptionElement }: ListedAgent): string | undefined {
  if (!eventClass || !subscriptionElement) return undefined;
  const isAction =
    eventClass === 'sc_event_after_generate_outgoing_arc' && subscriptionElement === 'action_initiated';
  return isAction ? t('onAction') : `${eventClass.replace(/^sc_event_/, '')} ⇒ ${subscriptionElement}`;
}

export function moduleOf({ module, entry }: ListedAgent): string | undefined {
  return module !== undefined && entry === undefined ? t('builtIn') : module;
}

/** Beside an agent its name needs no repeating, and a long one would crowd out the rest of a message. */
export function withoutName(message: Localized, name: string): string {
  return local(message)
    .replace(`agent '${name}'`, 'agent')
    .replace(`гента «${name}»`, 'гента')
    .replace(`Агент «${name}»`, 'Агент');
}

// What each finding says to people. Codes are stable; the wording is free to change.
import type { ScMemory } from '../../memory/memory.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import { obstacles } from './explanations.ts';
import type { ErrorCode, Finding, Obstacle, WarningCode } from './finding.ts';
import { Labels, type LocalNames } from './labels.ts';
import { ACTION_KINDS, LEGACY_NAMES, OBSOLETE_EVENT_CLASSES } from './vocabulary.ts';

/** A finding with its elements spelt out. */
interface Spelt {
  subject: string;
  element: string;
  others: string[];
  obstacle: Obstacle | undefined;
}

type Wording = (finding: Spelt) => Localized;

const LISTED = 5;

const list = (names: readonly string[]): string =>
  names.slice(0, LISTED).join(', ') + (names.length > LISTED ? ', …' : '');

const ERRORS: Record<ErrorCode, Wording> = {
  'implementation-kind-missing': ({ subject }) => ({
    en: `The implementation '${subject}' must be in platform_dependent_abstract_sc_agent or platform_independent_abstract_sc_agent.`,
    ru: `Реализация «${subject}» должна принадлежать platform_dependent_abstract_sc_agent или platform_independent_abstract_sc_agent.`,
  }),
  'implementation-kind-conflict': ({ subject }) => ({
    en: `The implementation '${subject}' is both platform-dependent and platform-independent. Keep one of the two classes.`,
    ru: `Реализация «${subject}» одновременно платформенно-зависима и платформенно-независима. Оставьте один из двух классов.`,
  }),
  'implementation-orphan': ({ subject }) => ({
    en: `No abstract agent includes the implementation '${subject}'. Give its agent '=> nrel_inclusion: ${subject}'.`,
    ru: `Реализация «${subject}» не включена ни в один абстрактный агент. Добавьте её агенту «=> nrel_inclusion: ${subject}».`,
  }),
  'implementation-shared': ({ subject, others }) => ({
    en: `The implementation '${subject}' is included in several agents: ${list(others)}. Each needs its own.`,
    ru: `Реализация «${subject}» включена в несколько агентов: ${list(others)}. Каждому нужна своя.`,
  }),
  'abstract-class-missing': ({ subject }) => ({
    en: `The agent '${subject}' must be a constant node in abstract_sc_agent.`,
    ru: `Агент «${subject}» должен быть константным узлом и принадлежать abstract_sc_agent.`,
  }),
  'primary-condition-missing': ({ subject }) => ({
    en: `The agent '${subject}' has no nrel_primary_initiation_condition, so no event wakes it.`,
    ru: `У агента «${subject}» нет nrel_primary_initiation_condition, поэтому его не запустит ни одно событие.`,
  }),
  'primary-condition-multiple': ({ subject, others }) => ({
    en: `The agent '${subject}' must have one primary initiation condition, and has ${others.length}: ${list(others)}.`,
    ru: `У агента «${subject}» должно быть одно первичное условие инициирования, а их ${others.length}: ${list(others)}.`,
  }),
  'primary-condition-not-pair': ({ subject, element }) => ({
    en: `The primary initiation condition of '${subject}' must be a pair (event class => element), not ${element}.`,
    ru: `Первичное условие инициирования «${subject}» должно быть парой (класс событий => элемент), а не ${element}.`,
  }),
  'event-class-obsolete': ({ element }) => ({
    en: `The event class '${element}' is now named '${OBSOLETE_EVENT_CLASSES.get(element)}'.`,
    ru: `Класс событий «${element}» теперь называется «${OBSOLETE_EVENT_CLASSES.get(element)}».`,
  }),
  'event-class-unknown': ({ element }) => ({
    en: `'${element}' is not in sc_event. The pair must lead from an event class to the subscription element.`,
    ru: `«${element}» не принадлежит sc_event. Пара должна вести от класса событий к элементу подписки.`,
  }),
  'action-class-missing': ({ subject }) => ({
    en: `The agent '${subject}' has no nrel_sc_agent_action_class.`,
    ru: `У агента «${subject}» не указан класс действий (nrel_sc_agent_action_class).`,
  }),
  'action-class-multiple': ({ subject, others }) => ({
    en: `The agent '${subject}' must have one action class, and has ${others.length}: ${list(others)}.`,
    ru: `У агента «${subject}» должен быть один класс действий, а их ${others.length}: ${list(others)}.`,
  }),
  'action-class-not-class': ({ element }) => ({
    en: `The action class '${element}' must be a constant node of the type sc_node_class.`,
    ru: `Класс действий «${element}» должен быть константным узлом типа sc_node_class.`,
  }),
  'action-class-no-kind': ({ element }) => ({
    en: `The action class '${element}' must be included directly in one of ${list(ACTION_KINDS)}.`,
    ru: `Класс действий «${element}» должен быть непосредственно включён в один из классов ${list(ACTION_KINDS)}.`,
  }),
  'conditions-missing': ({ subject }) => ({
    en: `The agent '${subject}' has no nrel_initiation_condition_and_result.`,
    ru: `У агента «${subject}» не указаны условие инициирования и результат (nrel_initiation_condition_and_result).`,
  }),
  'conditions-multiple': ({ subject, others }) => ({
    en: `The agent '${subject}' must have one pair of initiation and result conditions, and has ${others.length}.`,
    ru: `У агента «${subject}» должна быть одна пара условий инициирования и результата, а их ${others.length}.`,
  }),
  'conditions-not-pair': ({ subject, element }) => ({
    en: `The conditions of '${subject}' must be a pair (initiation condition => result condition), not ${element}.`,
    ru: `Условия агента «${subject}» должны быть парой (условие инициирования => условие результата), а не ${element}.`,
  }),
  'condition-not-structure': ({ element }) => ({
    en: `The condition '${element}' is not a structure. Is its name misspelt, or local to another file?`,
    ru: `Условие «${element}» не является структурой. Возможно, в имени опечатка или оно локально для другого файла.`,
  }),
  'condition-not-closed': ({ element, others: [structure, ...ends] }) => ({
    en: `The condition '${structure}' holds the connector ${element} but not its end: ${list(ends)}.`,
    ru: `Условие «${structure}» содержит коннектор ${element}, но не содержит его конца: ${list(ends)}.`,
  }),
};

const WARNINGS: Record<WarningCode, Wording> = {
  'duplicate-fact': ({ others: [source, target] }) => ({
    en: `This fact about '${source}' and '${target}' is stated more than once.`,
    ru: `Этот факт о «${source}» и «${target}» записан более одного раза.`,
  }),
  'implementation-missing': ({ subject }) => ({
    en: `The agent '${subject}' has no implementation, so no program runs for it.`,
    ru: `У агента «${subject}» нет реализации, поэтому никакая программа для него не запускается.`,
  }),
  'implementation-duplicate': ({ subject, others }) => ({
    en: `The agent '${subject}' has several implementations, and each would run: ${list(others)}.`,
    ru: `У агента «${subject}» несколько реализаций, и запускаться будет каждая: ${list(others)}.`,
  }),
  'legacy-vocabulary': ({ element }) => {
    const current = LEGACY_NAMES.get(element) ?? 'action_initiated';
    return {
      en: `'${element}' is from before sc-machine 0.10. Today's agents and clients use '${current}'.`,
      ru: `«${element}» относится к версиям sc-machine до 0.10. Современные агенты и клиенты используют «${current}».`,
    };
  },
  'condition-never-fires': ({ subject, others: [eventClass, element], obstacle = 'empty' }) => {
    const reason = obstacles[obstacle](eventClass, element);
    return {
      en: `The agent '${subject}' can never fire. ${reason.en}`,
      ru: `Агент «${subject}» никогда не сработает. ${reason.ru}`,
    };
  },
  'condition-ignores-action-class': ({ subject, others: [actionClass] }) => ({
    en: `The initiation condition of '${subject}' does not test for '${actionClass}', so it takes actions of other classes.`,
    ru: `Условие инициирования «${subject}» не проверяет класс «${actionClass}», поэтому агент берёт действия других классов.`,
  }),
  'result-condition-outside-result': ({ element }) => ({
    en: `'${element}' describes the action, but a result condition is matched inside the action's result.`,
    ru: `«${element}» описывает само действие, а условие результата ищется внутри его результата.`,
  }),
  'action-class-deactivated': ({ subject, element }) => ({
    en: `The action class '${element}' is in action_deactivated, so '${subject}' skips its events.`,
    ru: `Класс действий «${element}» принадлежит action_deactivated, поэтому «${subject}» пропускает свои события.`,
  }),
  'action-class-shared': ({ element, others }) => ({
    en: `Actions of '${element}' are also taken by ${list(others)}, and only one agent can finish an action.`,
    ru: `Действия класса «${element}» берёт также ${list(others)}, а завершить действие может только один агент.`,
  }),
  'action-class-unserved': ({ subject }) => ({
    en: `No agent serves the action class '${subject}'.`,
    ru: `Ни один агент не выполняет действия класса «${subject}».`,
  }),
  'trigger-cycle': ({ subject, others }) => ({
    en: `The agent '${subject}' may wake itself without end: ${[subject, ...others].join(' → ')}.`,
    ru: `Агент «${subject}» может запускать сам себя бесконечно: ${[subject, ...others].join(' → ')}.`,
  }),
};

const WORDINGS = { ...ERRORS, ...WARNINGS };

export const FINDING_CODES = Object.keys(WORDINGS) as Finding['code'][];

export function severityOf(code: Finding['code']): 'error' | 'warning' {
  return code in ERRORS ? 'error' : 'warning';
}

export function describeFinding(memory: ScMemory, finding: Finding, localNames?: LocalNames): Localized {
  const labels = new Labels(memory, localNames);
  return WORDINGS[finding.code]({
    subject: labels.of(finding.subject),
    element: labels.of(finding.element),
    others: (finding.others ?? []).map((other) => labels.of(other)),
    obstacle: finding.obstacle,
  });
}

import { ACTION_KINDS } from '../agents/specification/vocabulary.ts';
import type { Localized } from '../scs/diagnostic.ts';
import type { Expected } from './completion-place.ts';

export interface Snippet {
  label: string;
  title: Localized;
  places: Expected[];
  body: string;
}

const NAMES = (first: number): string => `=> nrel_main_idtf:
\t[\${${first}:название}] (* <- lang_ru;; *);
\t[\${${first + 1}:name}] (* <- lang_en;; *)`;

const element = (name: string, keynode: string): string =>
  `\${1:${name}}\n\t<- ${keynode};\n\t${NAMES(2).replaceAll('\n', '\n\t')};;\n`;

const AGENT = `agent_\${1:name}
\t<- abstract_sc_agent;
\t=> nrel_primary_initiation_condition: (sc_event_after_generate_outgoing_arc => action_initiated);
\t=> nrel_sc_agent_action_class: action_$1;
\t=> nrel_initiation_condition_and_result: (..$1_condition => ..$1_result);
\t=> nrel_inclusion: agent_$1_implementation (* <- platform_dependent_abstract_sc_agent;; *);;

action_$1
\t<- sc_node_class;
\t<= nrel_inclusion: \${2|${ACTION_KINDS.join(',')}|};;

..$1_condition = [*
\taction_$1 _-> .._$1_action;;
\taction_initiated _-> .._$1_action;;
*];;

..$1_result = [*
\t$0
*];;
`;

const SUBJECT: Expected[] = ['subject'];
const CLAUSE: Expected[] = ['connector', 'continuation'];

export const SNIPPETS: Snippet[] = [
  {
    label: 'class',
    title: { en: 'a class with its names', ru: 'класс с названиями' },
    places: SUBJECT,
    body: element('concept_name', 'sc_node_class'),
  },
  {
    label: 'relation',
    title: { en: 'a non-role relation with its names', ru: 'неролевое отношение с названиями' },
    places: SUBJECT,
    body: element('nrel_name', 'sc_node_non_role_relation'),
  },
  {
    label: 'role',
    title: { en: 'a role relation with its names', ru: 'ролевое отношение с названиями' },
    places: SUBJECT,
    body: element('rrel_name', 'sc_node_role_relation'),
  },
  {
    label: 'structure',
    title: { en: 'a named structure', ru: 'именованная структура' },
    places: SUBJECT,
    body: '${1:name} = [*\n\t$0\n*];;\n',
  },
  {
    label: 'agent',
    title: { en: 'the specification of an agent', ru: 'спецификация агента' },
    places: SUBJECT,
    body: AGENT,
  },
  {
    label: 'idtf',
    title: { en: 'main identifiers in Russian and English', ru: 'основные идентификаторы на двух языках' },
    places: CLAUSE,
    body: NAMES(1),
  },
  {
    label: 'pair',
    title: { en: 'an event class and its element', ru: 'класс событий и элемент подписки' },
    places: ['primary-condition'],
    body: '(${1:sc_event_after_generate_outgoing_arc} => ${2:action_initiated})',
  },
];

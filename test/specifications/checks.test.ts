import { expect, test } from 'vitest';
import { SpecificationChecker } from '../../main/agents/specification/checker.ts';
import { KEYNODE_NAMES } from '../../main/agents/standard/keynodes.ts';
import { findByIdentifier, resolveIdentifier } from '../../main/memory/identifiers.ts';
import { membersOf } from '../../main/memory/iterators.ts';
import { generateByScs } from '../../main/scs/generate.ts';
import { applyEdits } from '../../main/scs/text-edits.ts';
import { writeFiles, type Files } from '../support/folders.ts';
import { agentText, check, openFiles, sourcesOf } from './support.ts';

const codesOf = async (files: Files) =>
  check(await openFiles(files)).map(({ code }) => code.replace('agent-', ''));

function observer(name: string, primary: string, when: string, then = '') {
  return agentText(name, { then })
    .replace('sc_event_after_generate_outgoing_arc => action_initiated', primary)
    .replace(/action_initiated _->.*?(?=\*\])/s, when);
}

test('kb/base has no diagnostics, causes none, and steers no search', async () => {
  const workspace = await openFiles({ 'a.scs': agentText('count') }, { bare: false });
  const everywhere = {
    ...sourcesOf(workspace),
    placeOf: (addr: number) => workspace.origins(addr).places[0],
  };
  expect(workspace.sourceFiles().length).toBeGreaterThan(1);
  expect(workspace.diagnostics()).toEqual([]);
  expect(new SpecificationChecker().check(workspace.memory, everywhere)).toEqual([]);
  expect(KEYNODE_NAMES.filter((name) => findByIdentifier(workspace.memory, name) === 0)).toEqual([]);
  for (const kind of ['identification', 'order', 'decomposition', 'taxonomy', 'quasybinary', 'nonbinary']) {
    expect(membersOf(workspace.memory, findByIdentifier(workspace.memory, `${kind}_relation`))).toEqual([]);
  }
});

test('each part reports its own first failure', async () => {
  const text = 'agent_x => nrel_sc_agent_action_class: x; => nrel_inclusion: program;;';
  expect((await codesOf({ 'a.scs': text })).sort()).toEqual([
    'abstract-class-missing',
    'action-class-not-class',
    'conditions-missing',
    'implementation-kind-missing',
    'primary-condition-missing',
  ]);
});

test('groups of agents, patterns and run-time facts get no diagnostics', async () => {
  const pattern = 'p = [* .._a _=> nrel_sc_agent_action_class:: .._c;; *];; group <- abstract_sc_agent;;';
  const workspace = await openFiles({ 'a.scs': pattern });
  generateByScs(workspace.memory, 'late => nrel_sc_agent_action_class: other;;');
  expect(resolveIdentifier(workspace.memory, 'late')).toBeGreaterThan(0);
  expect(check(workspace)).toEqual([]);
});

test('a module that names the implementation or the class excuses missing parts, and nothing else', async () => {
  const workspace = await openFiles({
    'a.scs': `agent_x <- abstract_sc_agent; => nrel_inclusion: x_program (* <- platform_dependent_abstract_sc_agent;; *);
      => nrel_primary_initiation_condition: (no_event => action_initiated);;
      action_y <= nrel_inclusion: information_action;;`,
    'modules/x/index.ts': "const other = 'x_program_2';",
    'modules/x/node_modules/y/index.js': "const other = 'action_y';",
  });
  const checker = new SpecificationChecker(workspace.location.root);
  const found = (hints = false) =>
    checker
      .check(workspace.memory, sourcesOf(workspace), { hints })
      .map(({ severity, code }) => `${severity} ${code}`);
  expect(found()).toHaveLength(4);

  writeFiles(workspace.location.root, {
    'modules/x/names.ts': Buffer.from("\ufeffexport const program = 'x_program';", 'utf16le'),
    'modules/y/main.py': 'ScKeynodes["action_y"]',
  });
  expect(found()).toEqual(['error agent-event-class-unknown']);
  expect(found(true)).toContain('hint agent-conditions-missing');
});

test('a conflict across files points at both, and one file can be asked about', async () => {
  const workspace = await openFiles({
    'a.scs': agentText('count'),
    'b.scs': '\nagent_count => nrel_sc_agent_action_class: action_sum;;',
  });
  expect(check(workspace, { file: 'a.scs' })).toEqual([]);
  expect(check(workspace, { file: 'b.scs' })).toMatchObject([
    { line: 2, related: [{ file: 'a.scs', line: 6 }] },
  ]);
});

test.each([
  ['sc_event_unknown => door', 'door _-> .._x;;', 'is never raised'],
  ['sc_event_before_change_link_content => door', 'a _-> .._x;;', 'is not a link'],
  ['sc_event_before_erase_element => door', '', 'has no connector'],
  ['sc_event_after_generate_incoming_arc => door', 'door _-> .._x;;', 'that enters'],
  ['sc_event_after_generate_outgoing_arc => door', 'door _-> .._x; .._y;;', 'several'],
  ['sc_event_after_generate_edge => door', 'door _-> .._x;;', 'expects an arc'],
  ['sc_event_before_erase_outgoing_arc => door', 'door _<=> .._x;;', 'expects an edge'],
])('(%s) never fires on %j', async (primary, when, reason) => {
  const [found] = check(await openFiles({ 'a.scs': observer('watch', primary, when) }));
  expect(found.code).toBe('agent-condition-never-fires');
  expect(found.message.en).toContain(reason);
});

test.each([
  ['sc_event_after_generate_edge => door', '.._x _<=> door;;'],
  ['sc_event_after_generate_connector => door', '.._x _-> door;;'],
  ['sc_event_after_generate_connector => door', 'door _-> .._a; .._b;; .._x _-> door;;'],
])('(%s) can fire on %j', async (primary, when) => {
  expect(await codesOf({ 'a.scs': observer('watch', primary, when) })).toEqual([]);
});

test.each([
  ['its own result', 'box _-> .._x;;', 'box _-> .._y;;', true],
  ['another type of arc', 'box _-> .._x;;', 'box _~> .._y;;', false],
  ['a class that it does not give', 'box _-> .._x;; fresh _-> .._x;;', 'box _-> .._y;;', false],
  ['a class that it gives', 'box _-> .._x;; fresh _-> .._x;;', 'box _-> .._y;; fresh _-> .._y;;', true],
  ['another constant', 'box _-> apple;;', 'box _-> pear;;', false],
])('an observer is woken by %s: %s %s %s', async (_, when, then, isCycle) => {
  const text = observer('watch', 'sc_event_after_generate_outgoing_arc => box', when, then);
  expect(await codesOf({ 'a.scs': text })).toEqual(isCycle ? ['trigger-cycle'] : []);
});

test('a deactivated agent breaks a cycle', async () => {
  const starts = (name: string) => ({ then: `action_${name} _-> .._next;; action_initiated _-> .._next;;` });
  const files = { 'a.scs': agentText('ask', starts('reply')), 'b.scs': agentText('reply', starts('ask')) };
  expect(await codesOf(files)).toEqual(['trigger-cycle', 'trigger-cycle']);
  expect(await codesOf({ ...files, 'c.scs': 'action_deactivated -> action_ask;;' })).toEqual([
    'action-class-deactivated',
  ]);
});

test.each([
  [
    'a later object of a clause',
    (text: string) => text.replace('=> nrel_inclusion: count', '<= nrel_inclusion: group; /* ours */ count'),
    '<= nrel_inclusion: group; /* ours */ => nrel_inclusion: count_program',
  ],
  [
    'a repeat beside a comment',
    (text: string) =>
      text.replace('<- abstract_sc_agent;', '<- abstract_sc_agent; /* again; */ abstract_sc_agent;'),
    '/* again; */',
  ],
  [
    'a pair behind an alias',
    (text: string) =>
      `@p = (sc_event_add_output_arc => action_initiated);;\n${text.replace(/\(sc_event.*\)/, '@p')}`,
    '@p = (sc_event_after_generate_outgoing_arc =>',
  ],
  [
    'an action without a name',
    (text: string) => text.replace(/action_initiated _->.*?(?=\*\])/s, 'action_initiated _-> _...;;'),
    '_... (* <-_ action_count;; *)',
  ],
])('a quick fix copes with %s', async (_, spoil, kept) => {
  const text = spoil(agentText('count'));
  const { fixes } = check(await openFiles({ 'a.scs': text })).find((found) => found.fixes)!;
  const fixed = applyEdits(text, fixes![0].edits);
  expect(fixed).toContain(kept);
  const workspace = await openFiles({ 'a.scs': fixed });
  expect([...workspace.diagnostics(), ...check(workspace)]).toEqual([]);
});

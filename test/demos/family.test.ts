import { expect, test } from 'vitest';
import reasoner from '../../kb/demos/family/modules/reasoner/index.ts';
import { startDemo } from './support.ts';

async function startFamily(moreFacts = '') {
  const family = await startDemo('family', [reasoner], moreFacts);
  const { context, run } = family;
  const textsOf = (elements: Iterable<number>) =>
    [...elements]
      .filter((addr) => context.getElementType(addr).isLink())
      .map((link) => context.getLinkText(link));
  return {
    ...family,
    apply: async () => textsOf((await run('action_apply_rules')).getResult()).map(Number),
    explain: async (...fact: string[]) =>
      textsOf((await run('action_explain', ...fact)).getResult()).map((text) =>
        text.replaceAll('\u2003', ' '),
      ),
  };
}

test('reaches a fixed point, with each fact once and nobody their own sibling', async () => {
  const { apply, ask, complaints } = await startFamily();
  expect(await apply()).toEqual([39, 2]);
  expect(await apply()).toEqual([0, 0]);
  expect(ask('_a _=> nrel_sibling:: _b;;', '_a', '_b')).toEqual([
    'andrei marya',
    'marya andrei',
    'natasha nikolai',
    'nikolai natasha',
  ]);
  expect(ask('_a _=> nrel_aunt:: _b;;', '_a', '_b')).toEqual(['andryusha natasha', 'nikolenka marya']);
  expect(complaints()).toEqual([]);
});

test('a recursive rule takes a round for each generation, and ends on a circle', async () => {
  const line = [1, 2, 3, 4, 5].map((n) => `p${n} => nrel_parent: p${n + 1};;`).join('\n');
  const { apply, ask } = await startFamily(`${line} hen => nrel_parent: egg;; egg => nrel_parent: hen;;`);
  expect((await apply())[1]).toBe(5);
  expect(ask('p1 _=> nrel_ancestor:: _b;;', '_b')).toEqual(['p2', 'p3', 'p4', 'p5', 'p6']);
  expect(ask('hen _=> nrel_ancestor:: _b;;', '_b')).toEqual(['egg', 'hen']);
});

test('applies and explains new rules, which may conclude a class', async () => {
  const { apply, ask, explain } = await startFamily(`
    concept_aunt <- sc_node_class;;
    nrel_favourite <- sc_node_non_role_relation;;
    rule_is_aunt <- concept_rule;
      => nrel_if: [* .._x _=> nrel_aunt:: .._y;; *];
      => nrel_then: [* concept_aunt _-> .._y;; *];;
    rule_favourite <- concept_rule;
      => nrel_if: [* concept_aunt _-> .._a;; .._child _=> nrel_parent:: .._a;; *];
      => nrel_then: [* .._a _=> nrel_favourite:: .._child;; *];;`);
  await apply();
  expect(ask('concept_aunt _-> _a;;', '_a')).toEqual(['marya', 'natasha']);
  const [english] = await explain('marya', 'nrel_favourite', 'andryusha');
  expect(english.split('\n').slice(0, 2)).toEqual([
    'Marya ⇒ nrel_favourite: Andryusha (rule_favourite)',
    '  Marya ∈ concept_aunt (rule_is_aunt)',
  ]);
});

test('explains a fact down to what was given, in both languages', async () => {
  const { run, apply, explain } = await startFamily();
  const fact = ['masha', 'nrel_ancestor', 'kirill_bezukhov'];
  expect((await run('action_explain', ...fact)).isFinishedUnsuccessfully()).toBe(true);
  await apply();
  const [english, russian] = await explain(...fact);
  expect(english.split('\n')).toEqual([
    "Masha ⇒ ancestor*: Count Bezukhov (a parent's ancestor is an ancestor)",
    '  Masha ⇒ parent*: Pierre (given)',
    '  Pierre ⇒ ancestor*: Count Bezukhov (a parent is an ancestor)',
    '    Pierre ⇒ parent*: Count Bezukhov (given)',
  ]);
  expect(russian).toContain('Пьер ⇒ родитель*: граф Безухов (дано)');
  expect((await explain('masha', 'nrel_parent', 'pierre'))[0]).toBe('Masha ⇒ parent*: Pierre (given)');
});

test.each([
  ['=> nrel_if: [* .._a _=> nrel_parent:: .._b;; *]', 'rule_bad needs both nrel_if and nrel_then.'],
  [
    '=> nrel_if: [* concept_man _-> .._a;; *]; => nrel_then: [* .._a _=> nrel_parent:: .._b;; *]',
    'rule_bad uses a variable that its nrel_if does not have.',
  ],
])('refuses a faulty rule before it derives anything: %s', async (parts, message) => {
  const { run, ask, complaints } = await startFamily(`rule_bad <- concept_rule; ${parts};;`);
  expect((await run('action_apply_rules')).isFinishedWithError()).toBe(true);
  expect(complaints()[0].text).toContain(message);
  expect(ask('_a _=> nrel_ancestor:: _b;;', '_a')).toEqual([]);
});

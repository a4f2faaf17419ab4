import { expect, test } from 'vitest';
import comfort from '../../kb/demos/smart-home/modules/comfort/index.ts';
import devices from '../../kb/demos/smart-home/modules/devices/index.ts';
import modes from '../../kb/demos/smart-home/modules/modes/index.ts';
import sensors from '../../kb/demos/smart-home/modules/sensors/index.ts';
import { startDemo } from './support.ts';

const KITCHEN = `
  kitchen <- concept_room; => nrel_device: spot; kettle;;
  spot <- concept_lamp; => nrel_state: off;;
  kettle => nrel_state: off;;`;

async function startHome(moreFacts = KITCHEN) {
  const home = await startDemo('smart-home', [comfort, devices, modes, sensors], moreFacts);
  return { ...home, lit: () => home.ask('_device _=> nrel_state:: on;;', '_device') };
}

test('the light follows the person, into a room that was added later too', async () => {
  const { run, lit, complaints } = await startHome();
  await run('action_enter_room', 'kitchen');
  expect(lit()).toEqual(['spot']);
  await run('action_enter_room', 'kitchen');
  expect(lit()).toEqual(['spot']);
  await run('action_enter_room', 'living_room');
  expect(lit()).toEqual(['chandelier', 'floor_lamp']);
  expect(complaints()).toEqual([]);
});

test('the light ends up right when rooms are passed faster than the lamps switch', async () => {
  const { context, memory, lit } = await startHome();
  for (const room of ['living_room', 'hall', 'living_room', 'bedroom']) {
    context.generateAction('action_enter_room').setArguments(room).initiate();
  }
  await memory.settle();
  expect(lit()).toEqual(['bedroom_lamp']);
});

test('the lighting agent reacts to the fact, whoever states it', async () => {
  const { context, memory, lit } = await startHome();
  context.generateByScsText('concept_occupied_room -> bedroom;;');
  await memory.settle();
  expect(lit()).toEqual(['bedroom_lamp']);
});

test('a mode rewrites the lighting agent, and the next mode writes it back', async () => {
  const { run, lit, ask, complaints } = await startHome();
  const condition = () =>
    ask('lighting_agent _=> nrel_initiation_condition_and_result:: (_when _=> _then);;', '_when');

  await run('action_set_mode', 'night_mode');
  await run('action_set_mode', 'night_mode');
  expect(condition()).toEqual(['passage_is_entered']);
  await run('action_enter_room', 'kitchen');
  expect(lit()).toEqual([]);

  await run('action_set_mode', 'day_mode');
  expect(condition()).toEqual(['any_room_is_entered']);
  await run('action_enter_room', 'bedroom');
  expect(lit()).toEqual(['bedroom_lamp']);
  expect(complaints()).toEqual([]);
});

test('the thermostat leaves the heater alone near the wanted temperature', async () => {
  const { context, run, lit } = await startHome();
  const report = (reading: string | number) =>
    run('action_report_temperature', context.generateLink(reading));
  const heating = [];
  for (const reading of [20.6, '-3', 21.4, 21.6, 20.6]) {
    await report(reading);
    heating.push(lit().includes('heater'));
  }
  expect(heating).toEqual([false, true, true, false, false]);
  expect((await report('warm')).isFinishedUnsuccessfully()).toBe(true);
  expect(context.getLinkContent('thermometer')).toBe(20.6);
});

test('the specifications turn away what is no room and no state', async () => {
  const { run, lit } = await startHome();
  expect((await run('action_enter_room', 'heater')).isFinished()).toBe(false);
  expect((await run('action_switch', 'heater', 'hall')).isFinished()).toBe(false);
  expect(lit()).toEqual([]);
});

// Our reader of plain frames and that of `ws` share one byte stream. Wherever it is cut, no message may be lost.
import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { Receiver, Sender } from 'ws';
import { PlainFrames } from '../../main/server/plain-frames.ts';
import { Random } from '../support/random.ts';
import { times } from '../support/wire-requests.ts';

const [CONTINUATION, TEXT, BINARY, PING] = [0, 1, 2, 9];
const LONGEST = 70_000;

const frame = (text: string, opcode = TEXT, { fin = true, mask = true } = {}): Buffer =>
  Buffer.concat(Sender.frame(Buffer.from(text), { opcode, fin, mask, readOnly: false, rsv1: false }));

function readers() {
  const socket = new PassThrough();
  const heard = { plain: [] as string[], general: [] as string[], faults: [] as string[] };
  const general = new Receiver({ isServer: true, maxPayload: LONGEST })
    .on('message', (data) => heard.general.push(String(data)))
    .on('error', ({ code }) => heard.faults.push(code));
  socket.on('data', (chunk) => general.write(chunk));
  new PlainFrames(socket, LONGEST, { message: (data) => heard.plain.push(String(data)), caughtUp() {} });
  return { heard, arrive: (bytes: Buffer) => socket.emit('data', Buffer.from(bytes)) };
}

test('messages of every length come whole and in order, before and after a frame of another kind', () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const text = () =>
      `${'ж'.repeat(random.pick([0, 1, 62, 63, 130, 32_767, 32_768]))}${'x'.repeat(random.below(4))}`;
    const [before, after] = [times(random.below(5), text), times(3, text)];
    const other = random.pick([
      [frame('', PING), frame('other')],
      [frame('other', BINARY)],
      [frame('ot', TEXT, { fin: false }), frame('her', CONTINUATION)],
    ]);
    const frames = [...before.map((each) => frame(each)), ...other, ...after.map((each) => frame(each))];

    const { heard, arrive } = readers();
    const stream = Buffer.concat(frames);
    let [at, frameStart] = [0, 0];
    for (const { length } of frames) {
      // Within a header, where a cut does most harm, or not in this frame at all.
      for (const cut of [1, 2, 3, 7, 13].filter((cut) => cut < length && random.chance(25))) {
        arrive(stream.subarray(at, (at = frameStart + cut)));
      }
      frameStart += length;
    }
    arrive(stream.subarray(at));
    expect(heard, `seed ${seed}`).toEqual({ plain: before, general: ['other', ...after], faults: [] });
  }
});

test('a message that comes byte by byte is left to the general reader', () => {
  const { heard, arrive } = readers();
  for (const byte of frame('a'.repeat(2000))) arrive(Buffer.of(byte));
  expect(heard).toEqual({ plain: [], general: ['a'.repeat(2000)], faults: [] });
});

test.each([
  ['WS_ERR_EXPECTED_MASK', frame('bare', TEXT, { mask: false })],
  ['WS_ERR_UNSUPPORTED_MESSAGE_LENGTH', frame('a'.repeat(LONGEST + 1)).subarray(0, 20)],
])('a faulty frame is refused with %s, after the messages before it', async (fault, faulty) => {
  const { heard, arrive } = readers();
  arrive(Buffer.concat([frame('good'), faulty]));
  await expect.poll(() => heard).toEqual({ plain: ['good'], general: [], faults: [fault] });
});

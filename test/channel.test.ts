import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ChannelError, MessageReader } from '../grader/sandbox/messages.ts';
import { safeLine, showValue } from '../grader/text/show-value.ts';

const SEEDED = { seed: 9, numRuns: 2000 };

function read(chunks) {
  const reader = new MessageReader();
  try {
    return chunks.flatMap((chunk) => reader.read(Buffer.from(chunk)));
  } catch (error) {
    if (error instanceof ChannelError) return [];
    throw error;
  }
}

function expectWellFormed(messages) {
  for (const outcome of messages.flatMap(({ outcomes }) => outcomes)) {
    expect(['returned', 'threw', 'steps', 'memory', 'backstop']).toContain(outcome.end);
    expect(Number.isInteger(outcome.steps)).toBe(true);
    expect(showValue(outcome.answer)).not.toMatch(/\p{Cc}/u);
  }
}

test('any bytes give well-formed messages or a clean refusal', () => {
  const chunk = fc.oneof(fc.uint8Array(), fc.constantFrom('\n', '{"outcomes":[', '{"answer":1}', ']}', 'null'));
  fc.assert(
    fc.property(fc.array(chunk), (chunks) => expectWellFormed(read(chunks))),
    SEEDED,
  );
});

test('so does any JSON under the names that the channel uses', () => {
  const names = fc.constantFrom(
    ...'outcomes answer error stop steps site text stack tables cells keys profile output depth functions statement done $ v __proto__'.split(
      ' ',
    ),
  );
  const leaf = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom('object', 'number', 'opaque', 'steps', 'oversize', '\x1b[2J'),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(names, tie('value'), { maxKeys: 4 }),
    ),
  }));
  const property = fc.property(value, value, fc.dictionary(names, value, { maxKeys: 4 }), (line, answer, outcome) => {
    expectWellFormed(read([`${JSON.stringify(line)}\n`]));
    const messages = read([`${JSON.stringify({ outcomes: [{ ...outcome, answer }] })}\n`]);
    expect(messages[0].outcomes).toHaveLength(1);
    expectWellFormed(messages);
  });
  fc.assert(property, { ...SEEDED, numRuns: 700 });
});

test('a line without end is refused', () => {
  const reader = new MessageReader();
  const chunk = Buffer.alloc(2 ** 24, 'a');
  expect(() => Array.from({ length: 5 }, () => reader.read(chunk))).toThrow(ChannelError);
});

test('controls and reordering marks are shown escaped', () => {
  expect(safeLine('a\x1b[2J\r\n\x9b\u202e\ud800é')).toBe('a\\u001b[2J\\u000d\\n\\u009b\\u202e\\ud800é');
});

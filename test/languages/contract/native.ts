// What a language must do whose lists are pointers, and whose texts are bytes.
import { expect, test } from 'vitest';
import type { CallForm } from '../../../grader/languages/call-form.ts';
import type { Suite } from './fixtures.ts';

export function testNativeCode({ language, open }: Suite) {
  /** Each call also gets a `result-length` as its last argument. */
  const results = async (entry, inputs, options = {}) => {
    const { call } = await open();
    const sent = inputs.map((args) => [...args, { make: 'result-length' }]);
    const outcomes = await call(entry, inputs, { inputs: sent, keepGoing: true, ...options });
    return outcomes.map(({ answer, error }) => error ?? answer);
  };
  const list = [5, 6, 7];
  const tooLong = (length) => `gave ${length} as the length of its result, which is more than it holds`;

  test('a list has the length that the function states, even a wrong one', async () => {
    const inputs = [3, 2, 0].map((wanted) => [list, 3, wanted]);
    expect(await results('firstOf', inputs)).toEqual([list, [5, 6], []]);
    expect(await results('firstOf', [[list, 3, 2]], { paths: [[2]] })).toEqual([undefined]);
    expect(await results('digits', [[2]])).toEqual([[1, 2]]);
  });

  test('a table has the rows that the function states, and each row is whole', async () => {
    const inputs = [1, 3].map((wanted) => [[list, list], wanted]);
    expect(await results('rowsOf', inputs)).toEqual([[list], tooLong(3)]);
  });

  test('a length that the list cannot have is an error, and the next call is still made', async () => {
    const inputs = [4, 2e9, -1, 1].map((wanted) => [list, 3, wanted]);
    const negative = 'gave -1 as the length of its result';
    expect(await results('firstOf', inputs)).toEqual([tooLong(4), tooLong(2e9), negative, [5]]);
    expect(await results('digits', [[2e9]])).toEqual([tooLong(2e9)]);
  });

  test('NULL is the empty list, but only with a length of 0', async () => {
    const inputs = [0, 1].map((wanted) => [[], 0, wanted]);
    expect(await results('firstOf', inputs)).toEqual([[], tooLong(1)]);
  });

  test('spells the variable that takes the length', async () => {
    const { named } = await open();
    const args: CallForm['args'] = [{ kind: 'input', of: 0 }, { kind: 'result-length' }];
    const spelt = (terms) => language.spelling.call(named('digits'), { args, constructorArity: 0, path: [] }, terms);
    const size = named('digits').parameterTypes[1].includes('*') ? '&size' : 'size';
    expect(spelt({ input: [2] })).toBe(`int wanted = 2; size_t size = 0; digits(wanted, ${size})`);
    expect(spelt({ names: ['n'], types: ['number'] })).toBe(`digits(n, ${size})`);
  });

  test('a printed byte that is not UTF-8 arrives as one character', async () => {
    const { call } = await open();
    const broken = [
      [0xfe, 0x22, 0x80],
      [0xe2, 0x86],
      [0xc0, 0x80],
      [0xed, 0xa0, 0x80],
      [0xf4, 0x90, 0x80, 0x80],
    ];
    const outcomes = await call('printBytes', [[...Buffer.from('é↖😀')], ...broken], { capture: true });
    const asCharacters = broken.map((bytes) => String.fromCharCode(...bytes));
    expect(outcomes.map(({ output }) => output)).toEqual(['é↖😀', ...asCharacters]);
  });
}

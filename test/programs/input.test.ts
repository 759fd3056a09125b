// How whole programs take their input, in every language.
import { describe, expect, test } from 'vitest';
import { gradeWork } from '../attempts/code.ts';
import { loop, plain, TEMPLATES } from './templates.ts';

const ANSWER = 'clear(); say(solve())';

describe.each(Object.keys(TEMPLATES))('%s', (name) => {
  const tags = name === 'lcs.js' ? [] : ['slow'];
  const graded = async (context, body) =>
    (await gradeWork(context, { [name]: TEMPLATES[name](body) }, 'lcs-length'))[0];

  test.for([
    ['its command line', plain(`x = word(1); y = word(2); ${ANSWER}`), /takes as its arguments/],
    [
      'files that are named there, and writes to a third',
      plain('x = fromFile(word(1)); y = fromFile(word(2)); clear(); toFile(word(3), solve())'),
      /reads from 2 files/,
    ],
    ['files with fixed names', plain(`x = fromFile("x.txt"); y = fromFile("y.txt"); ${ANSWER}`), /reads from 2 files/],
    ['files whose names it asks for', plain(`x = fromFile(line()); y = fromFile(line()); ${ANSWER}`), /from 2 files/],
    [
      'counted tests',
      loop('n = number()', 'n > 0', `n = n - 1; x = line(); y = line(); ${ANSWER}`),
      /after one other test/,
    ],
    ['tests up to the end', loop('n = 0', 'more()', `y = line(); ${ANSWER}`), /until its input ends/],
    [
      'tests up to a 0',
      loop('n = number()', 'n != 0', `x = line(); n = number(); y = line(); ${ANSWER}; n = number()`),
      /until a 0.*after one other test/,
    ],
    [
      'one test, and then asks for ever whether to go again',
      loop(`x = line(); y = line(); ${ANSWER}; n = 1`, 'n == 1', 'ask(); line()'),
      /reads x on one line and y on the next\./,
    ],
  ])('is accepted where it reads %s', { tags }, async ([, body, note], context) => {
    const result = await graded(context, body);
    expect(result, result.message).toMatchObject({ verdict: 'accepted', entry: null });
    expect(result.notes.join('\n')).toMatch(note);
  });

  test('is wrong where it keeps its row from one test to the next', { tags }, async (context) => {
    const result = await graded(
      context,
      loop('n = number()', 'n > 0', 'n = n - 1; x = line(); y = line(); say(solve())'),
    );
    expect(result, result.message).toMatchObject({
      verdict: 'wrong-answer',
      counterexample: { isTyped: true, call: expect.stringMatching(/^2\n/) },
    });
  });

  test('is shown the files on which it is wrong', { tags }, async (context) => {
    const result = await graded(
      context,
      plain('x = fromFile(word(1)); y = fromFile(word(2)); clear(); say(solve() * 2 + 1)'),
    );
    expect(result.verdict).toBe('wrong-answer');
    expect(result.counterexample.call).toMatch(/ file1\.txt file2\.txt\nwith this in file1\.txt:\n/);
  });

  test('needs review where it has a menu', { tags }, async (context) => {
    const result = await graded(
      context,
      loop('n = number()', 'n == 1', `x = line(); y = line(); ${ANSWER}; n = number()`),
    );
    expect(result, result.message).toMatchObject({
      needsReview: true,
      score: null,
      message: expect.stringMatching(/menu/),
    });
  });

  test('is told of a crash that comes before it reads', { tags }, async (context) => {
    // JavaScript reads past the end of an array without complaint.
    const crash = name === 'lcs.js' ? 'n = row[6000].length' : 'n = 6000; n = row[n]';
    const result = await graded(context, plain(`${crash}; x = line(); y = line(); ${ANSWER}`));
    expect(result, result.message).toMatchObject({ verdict: 'runtime-error', location: { file: name } });
  });
});

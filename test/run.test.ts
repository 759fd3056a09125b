// The phases, on a stub that answers in this process in place of a student's code.
import { describe, expect, test } from 'vitest';
import { findTask } from '../grader/catalog/built-in.ts';
import { decide } from '../grader/judge/index.ts';
import { selectCaseSets } from '../grader/model/cases/select.ts';
import { makePlan } from '../grader/model/plan.ts';
import { gatherEvidence } from '../grader/run/index.ts';

async function planFor(id) {
  const task = { ...findTask(id), search: false };
  return makePlan(task, (await selectCaseSets([task], {})).graded);
}

/** `answer` gives the fields of each outcome. The stub supports no feature, and `asked` lists what it was asked for. */
async function gradeStub(id, answer) {
  const plan = await planFor(id);
  const asked = new Set();
  const caller = {
    program: {
      file: 'stub',
      language: { name: 'c', supports: [], spelling: { words: {}, hints: {}, terminator: ';' } },
      engine: { name: 'stub', title: 'Stub', stepCost: 1, maxSetUpSteps: 1e9, maxMeasuredSteps: 1e6 },
      skipped: [],
      loadSteps: 0,
      load: async (instrumentation = 'steps') => asked.add(instrumentation),
      locate: () => undefined,
      withoutDemo: () => undefined,
      demoReplacements: () => [],
    },
    callee: { name: 'solve', parameters: plan.task.exercise.parameters.length },
    source: 'printed',
    notes: [],
    canExpress: () => true,
    spell: () => 'solve()',
    async call(inputs, _budgets, options) {
      for (const option of Object.keys(options)) asked.add(option);
      return inputs.map((input) => ({ end: 'returned', steps: 5, copySteps: 0, ...answer(...input) }));
    },
  };
  const evidence = await gatherEvidence(plan, caller, () => {});
  return { ...decide(plan, structuredClone(evidence)).result, asked: [...asked] };
}

const { solve: lcs } = findTask('lcs').reference;
const stating = (answer, claim = answer.length) => ({ answer, claim });

describe('a length that is stated beside the sequence', () => {
  test('costs nothing if it is right', async () => {
    expect((await gradeStub('lcs', (x, y) => stating(lcs(x, y)))).verdict).toBe('accepted');
  });

  test('fails a right sequence if it is wrong, and no mistake in the sequence is named', async () => {
    const result = await gradeStub('lcs', (x, y) => stating(lcs(x, y), lcs(x, y).length * 2));
    expect(result.message).toBe(
      'On "a", "a" you print "a", which is right, but the 2 that you state beside it should be 1.',
    );
    expect([result.verdict, result.diagnosis]).toEqual(['wrong-answer', undefined]);
  });

  test('is not taken for a reversed answer where it is wrong only beside palindromes', async () => {
    const result = await gradeStub('lcs', (x, y) => stating(lcs(x, y), lcs(x, y).length === 1 ? 2 : undefined));
    expect([result.verdict, result.diagnosis]).toEqual(['wrong-answer', undefined]);
  });

  test('gives way to a wrong sequence as the failure that is shown', async () => {
    const { counterexample } = await gradeStub('lcs', (x, y) => stating(lcs(x, y).slice(0, 2), -1));
    expect(counterexample).toMatchObject({ got: '"aa", with -1 beside it', reason: 'valid but 1 short' });
  });
});

test('a language is asked for no feature that it lacks, and its space is unknown', async () => {
  const result = await gradeStub('lcs', (x, y) => ({ answer: lcs(x, y).slice(1) }));
  expect(result).toMatchObject({
    time: { lines: [] },
    space: { growth: 'unknown' },
    asked: ['steps', 'keepGoing', 'capture'],
  });
});

test('a plan is frozen, and gives each phase a stream of its own', async () => {
  const plan = await planFor('lis');
  expect([plan, plan.task, plan.task.limits, plan.task.weights, plan.cases].every(Object.isFrozen)).toBe(true);
  const [first, other, again] = ['time', 'search', 'time'].map((phase) => plan.random(phase).list(8, 0, 999));
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

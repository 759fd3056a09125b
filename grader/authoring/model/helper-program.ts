// Opens a model or a checker as a student's file is opened, and calls it in the same sandbox.

import { plainTask } from '../../catalog/built-in.ts';
import { valueOfAnswer } from '../../catalog/described/checks.ts';
import { exerciseFrom } from '../../catalog/described/exercise.ts';
import type { Helper, Reply } from '../../catalog/described/types.ts';
import { UsageError } from '../../errors.ts';
import { withScratchFolder, writeFiles } from '../../files/scratch.ts';
import type { Case } from '../../model/cases/types.ts';
import type { Exercise, Input } from '../../model/exercise/types.ts';
import { DEFAULT_LIMITS } from '../../model/limits.ts';
import { placeText } from '../../model/places.ts';
import type { Answered, Caller } from '../../resolve/calling/caller.ts';
import { resolve } from '../../resolve/index.ts';
import { Runner } from '../../sandbox/runner.ts';
import { SandboxPool } from '../../sandbox/sandbox-pool.ts';

/** The model runs once, so it has more room than a student's code. */
const LIMITS = { timeLimit: 2 * DEFAULT_LIMITS.timeLimit, memoryLimit: 2 * DEFAULT_LIMITS.memoryLimit };

/** A checker's parameters have no limits, and only its signature matters. */
function exerciseOf({ role, description }: Helper): Exercise {
  if (role === 'model') return exerciseFrom(description);
  const { parameters } = description;
  return { ...exerciseFrom({ ...description, parameters: [] }), parameters };
}

async function open(helper: Helper): Promise<Caller> {
  const { role, name, text, description } = helper;
  const task = plainTask({ exercise: exerciseOf(helper) });
  const cases = task.exercise.examples.map(({ input, answer }, i): Case => {
    const expected = Number(valueOfAnswer(description, answer, input));
    return { id: `examples-${i + 1}`, group: 'examples', input, expected, solution: answer };
  });
  const runner = new Runner(new SandboxPool(), 'auto', LIMITS);
  const [found] = await withScratchFolder(async (folder) => {
    writeFiles(folder, [{ path: name, bytes: Buffer.from(text) }]);
    const entry = role === 'checker' ? description.functionName : undefined;
    const lookup = { paths: [folder], tasks: [task], builtIns: [], instructorFolders: [], entry };
    return (await resolve({ ...lookup, publicCases: async () => cases }, runner)).resolutions;
  });
  if (found.kind !== 'found')
    throw new UsageError(found.message.replace(/ cannot be graded| is ungraded, not zero/, ''));
  const { caller } = found.attempts[0];
  await caller.program.load();
  return caller;
}

function failureOf({ end, error, site }: Answered, { program }: Caller): string {
  const location = program.locate(site);
  const what = {
    threw: error,
    steps: 'does not finish within the steps that the time bound allows',
    memory: `needs more than ${LIMITS.memoryLimit} MB`,
    backstop: 'does not finish',
  }[end as 'threw'];
  return `${what}${location ? `, at ${placeText(location)}` : ''}`;
}

export class HelperProgram {
  readonly #helper: Helper;
  #caller: Promise<Caller> | undefined;

  constructor(helper: Helper) {
    this.#helper = helper;
  }

  /** It is opened only once there is something to run. */
  async run(inputs: Input[], budgets: number[]): Promise<Reply> {
    if (inputs.length === 0) return { runs: [] };
    this.#caller ??= open(this.#helper);
    const caller = await this.#caller;
    const outcomes = await caller.call(inputs, budgets);
    const runs = outcomes.filter(({ end }) => end === 'returned').map(({ answer, steps }) => ({ answer, steps }));
    if (runs.length === inputs.length) return { runs };
    await caller.program.load();
    return { runs, failure: failureOf(outcomes[runs.length], caller) };
  }
}

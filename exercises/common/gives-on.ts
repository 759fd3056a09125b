import { type Evidence, type Input, worth } from '../../grader/model/exercise/index.ts';

/** Whether the code gives each of these lengths on the arguments that stand before it. */
export async function givesOn<I extends Input>({ probe }: Evidence<I>, lengths: [...I, number][]): Promise<boolean> {
  for (const row of lengths) if (worth(await probe(row.slice(0, -1) as I)) !== row.at(-1)) return false;
  return true;
}

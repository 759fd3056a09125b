import type { Limits } from '../limits.ts';
import { DEFAULT_LIMITS } from '../limits.ts';

/** How one exercise is graded. */
export interface Settings {
  limits: Limits;
}

/** Settings as flags and options give them. */
export type Overrides = Partial<Limits>;

export const DEFAULT_SETTINGS: Settings = { limits: DEFAULT_LIMITS };

/** Defaults give way to the assignment, that to its entry for the exercise, and that to a flag. */
export function overridden<T extends Settings>(base: T, { timeLimit, memoryLimit }: Overrides): T {
  const { limits } = base;
  return {
    ...base,
    limits: { timeLimit: timeLimit ?? limits.timeLimit, memoryLimit: memoryLimit ?? limits.memoryLimit },
  };
}

import type { Callable } from './language.ts';

/**
 * Whether `main` calls the function, and whether before that it touches a variable that the function uses: it fills a
 * memo, or resets a best-so-far. `uses` has what each function refers to, in order.
 */
export function useByMain<T>(
  main: T | undefined,
  callee: T,
  uses: Map<T, T[]>,
  isVariable: (one: T) => boolean,
): Pick<Callable, 'isCalledByMain' | 'isPreparedByMain'> {
  if (main === undefined) return {};
  const touched = new Set<T>();
  const comesTo = (one: T): boolean => {
    if (one === callee || touched.has(one)) return one === callee;
    touched.add(one);
    return (uses.get(one) ?? []).some(comesTo);
  };
  const needed = new Set([callee]);
  for (const one of needed) for (const next of uses.get(one) ?? []) needed.add(next);
  const isCalledByMain = comesTo(main);
  return {
    isCalledByMain,
    isPreparedByMain: isCalledByMain && [...needed].some((one) => isVariable(one) && touched.has(one)),
  };
}

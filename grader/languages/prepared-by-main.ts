/**
 * Whether `main` calls the function, and before that touches a variable that the function uses: it fills a memo, or
 * resets a best-so-far. `uses` has what each function refers to, in order.
 */
export function isPreparedByMain<T>(
  main: T | undefined,
  callee: T,
  uses: Map<T, T[]>,
  isVariable: (one: T) => boolean,
): boolean {
  const touched = new Set<T>();
  const comesTo = (one: T): boolean => {
    if (one === callee || touched.has(one)) return one === callee;
    touched.add(one);
    return (uses.get(one) ?? []).some(comesTo);
  };
  const needed = new Set([callee]);
  for (const one of needed) for (const next of uses.get(one) ?? []) needed.add(next);
  return main !== undefined && comesTo(main) && [...needed].some((one) => isVariable(one) && touched.has(one));
}

/** Something that speaks for an item. The more of it, the better. */
export type Feature<T> = (item: T) => boolean | number;

/** Sorts by the first feature on which two items differ, the better first. Items that differ on none keep their order. */
export function sortByFeatures<T>(items: T[], features: Feature<T>[]): T[] {
  const rows = items.map((item) => ({ item, values: features.map((feature) => Number(feature(item))) }));
  rows.sort((a, b) => a.values.map((value, i) => b.values[i] - value).find((gap) => gap !== 0) ?? 0);
  return rows.map(({ item }) => item);
}

/** The items that no other is better than. */
export function bestByFeatures<T>(items: T[], features: Feature<T>[]): T[] {
  const [best] = sortByFeatures(items, features);
  return items.filter((item) => features.every((feature) => feature(item) === feature(best)));
}

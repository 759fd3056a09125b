export interface LogAxis {
  /** The coordinate of a positive value. */
  place(value: number): number;
  ticks: number[];
}

const MAX_DECADE_TICKS = 6;
/** Room for a label of five characters. */
const MIN_TICK_GAP = 36;

function placer(low: number, high: number, from: number, to: number): LogAxis['place'] {
  return (value) => Math.round(10 * (from + ((to - from) * Math.log(value / low)) / Math.log(high / low))) / 10;
}

/** Spans whole powers of ten, at least one, so that a flat line looks flat. */
export function decadeAxis(values: number[], from: number, to: number): LogAxis {
  const lowest = Math.floor(Math.log10(Math.min(...values)));
  const decades = Math.max(1, Math.ceil(Math.log10(Math.max(...values))) - lowest);
  const stride = Math.ceil(decades / (MAX_DECADE_TICKS - 1));
  const ticks = Array.from({ length: Math.ceil(decades / stride) + 1 }, (_, i) => 10 ** (lowest + i * stride));
  return { place: placer(ticks[0], ticks[ticks.length - 1], from, to), ticks };
}

/** Ticks at the sizes themselves, which ascend, leaving out those whose labels would collide. */
export function sizeAxis(sizes: number[], from: number, to: number): LogAxis {
  const place = placer(sizes[0], sizes[sizes.length - 1], from, to);
  const ticks: number[] = [];
  for (const size of sizes.toReversed())
    if (ticks.length === 0 || place(ticks[0]) - place(size) >= MIN_TICK_GAP) ticks.unshift(size);
  return { place, ticks };
}

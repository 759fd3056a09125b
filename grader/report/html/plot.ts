import { type GrowthClass, growthAt } from '../../model/exercise/growth.ts';
import { withCommas } from '../../text/show-value.ts';
import { decadeAxis, sizeAxis } from './log-axis.ts';
import { html, type Markup } from './markup.ts';

export interface Point {
  size: number;
  value: number;
}

export interface Plot {
  /** As `drawable` leaves them, by ascending size. */
  points: Point[];
  bound?: GrowthClass;
  /** All that the picture shows, for those who cannot see it. */
  description: string;
  tickText(value: number): string;
}

const [WIDTH, HEIGHT] = [380, 220];
const FRAME = { left: 52, right: WIDTH - 6, top: 10, bottom: HEIGHT - 40 };
/** Keeps the first and last points, and their labels, inside the frame. */
const INSET = 18;

/** Zero has no place on a logarithmic axis, and a single size shows no growth. */
export function drawable(points: Point[]): Point[] {
  const positive = points.filter(({ size, value }) => size > 0 && value > 0);
  return new Set(positive.map(({ size }) => size)).size > 1 ? positive : [];
}

/** A bound has no constant factor, so it is drawn through the first point, and only its slope means anything. */
function boundPoints(points: Point[], bound: GrowthClass): Point[] {
  const factor = points[0].value / growthAt(bound, points[0].size);
  return points.map(({ size }) => ({ size, value: factor * growthAt(bound, size) }));
}

export function logLogPlot({ points, bound, description, tickText }: Plot): Markup {
  const { left, right, top, bottom } = FRAME;
  const reference = bound ? boundPoints(points, bound) : [];
  const sizes = points.map(({ size }) => size);
  const values = [...points, ...reference].map(({ value }) => value);
  const x = sizeAxis(sizes, left + INSET, right - INSET);
  const y = decadeAxis(values, bottom, top);
  const line = (name: string, through: Point[]): Markup =>
    html`<polyline class="${name}" points="${through.map(({ size, value }) => `${x.place(size)},${y.place(value)}`).join(' ')}"/>`;
  const valueTicks = y.ticks.map(
    (tick) => html`<path class="rule" d="M${left} ${y.place(tick)}H${right}"/>
      <text x="${left - 7}" y="${y.place(tick)}" dy="4" text-anchor="end">${tickText(tick)}</text>`,
  );
  const sizeTicks = x.ticks.map(
    (tick) => html`<path class="rule" d="M${x.place(tick)} ${bottom}v5"/>
      <text x="${x.place(tick)}" y="${bottom + 18}" text-anchor="middle">${withCommas(tick)}</text>`,
  );
  return html`<svg class="plot" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${description}">
    ${valueTicks}${sizeTicks}
    <text x="${(left + right) / 2}" y="${HEIGHT - 5}" text-anchor="middle">input size (both axes logarithmic)</text>
    ${line('measured', points)}
    ${bound && line('bound', reference)}
    ${points.map(({ size, value }) => html`<circle cx="${x.place(size)}" cy="${y.place(value)}" r="3.5"/>`)}
  </svg>`;
}

export function legend(measured: string, bound: string | undefined): Markup {
  const key = (sample: Markup, text: string): Markup =>
    html`<span><svg viewBox="0 0 28 10" aria-hidden="true">${sample}</svg>${text}</span>`;
  return html`<p class="legend">
    ${key(html`<path class="measured" d="M0 5H28"/><circle cx="14" cy="5" r="3.5"/>`, measured)}
    ${bound && key(html`<path class="bound" d="M0 5H28"/>`, bound)}
  </p>`;
}

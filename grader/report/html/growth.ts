// Steps and memory, each against its bound.
import type { GrowthClass } from '../../model/exercise/growth.ts';
import type { Result, SpaceResult, TimeResult } from '../../model/report.ts';
import { plural, withCommas } from '../../text/show-value.ts';
import { bytesText } from '../text.ts';
import { badge } from './badge.ts';
import { html, type Markup } from './markup.ts';
import { drawable, legend, logLogPlot, type Point } from './plot.ts';

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

interface Quantity {
  name: string;
  measurement: TimeResult | SpaceResult;
  points: Point[];
  /** The bound's growth on the inputs that were measured. */
  slope?: GrowthClass;
  valueText(value: number): string;
  tickText(value: number): string;
}

const stepsOf = (time: TimeResult): Quantity => ({
  name: 'Steps',
  measurement: time,
  points: time.points.map(({ size, steps }) => ({ size, value: steps })),
  slope: time.familyBound ?? time.bound?.growth,
  valueText: (steps) => plural(steps, 'step'),
  tickText: (steps) => COMPACT.format(steps),
});

function memoryOf(space: SpaceResult): Quantity {
  return {
    name: 'Memory',
    measurement: space,
    points: space.points.map(({ size, bytes }) => ({ size, value: bytes })),
    slope: space.mustBeFlat ? '1' : (space.familyBound ?? space.bound?.growth),
    valueText: bytesText,
    tickText: bytesText,
  };
}

function standing({ bound, ok, growth }: Quantity['measurement']): Markup {
  if (!bound) return html`<small class="muted">not graded</small>`;
  if (!ok) return badge('bad', `${bound.label} is asked for`);
  return growth === 'unknown' ? badge('open', `${bound.label} is asked for`) : badge('good', `within ${bound.label}`);
}

function figure({ name, measurement, points, slope, valueText, tickText }: Quantity): Markup {
  const { label, bound, family } = measurement;
  const reading = ({ size, value }: Point): string => `${valueText(value)} at size ${withCommas(size)}`;
  const heading = html`<header><h4>${name}: ${label}</h4>${standing(measurement)}</header>`;
  const drawn = drawable(points);
  if (drawn.length === 0) {
    const text = points.length > 0 ? `Too little to plot: ${points.map(reading).join('; ')}.` : 'Not measured.';
    return html`<figure>${heading}<figcaption>${text}</figcaption></figure>`;
  }
  const description = `${name} against input size${bound ? `, beside the bound ${bound.label}` : ''}, on logarithmic axes: ${points.map(reading).join('; ')}.`;
  const boundText =
    bound && (slope !== '1' || slope === bound.growth ? `slope of ${bound.label}` : `${bound.label}, level here`);
  return html`<figure>
    ${heading}
    ${logLogPlot({ points: drawn, bound: slope, description, tickText })}
    ${legend(`your ${name.toLowerCase()}`, boundText)}
    <figcaption>
      From ${reading(points[0])} to ${reading(points[points.length - 1])}.
      ${family && `Worst inputs: “${family}”.`}
      ${drawn.length < points.length && 'Readings of zero are not drawn.'}
    </figcaption>
  </figure>`;
}

export function growthSection({ time, space }: Result): Markup | undefined {
  if (time.points.length === 0 && space.points.length === 0) return undefined;
  const quantities = [stepsOf(time), memoryOf(space)];
  const hasBoundLine = quantities.some(({ slope, points }) => slope && drawable(points).length > 0);
  return html`<section>
    <h3>Growth</h3>
    <div class="plots">${quantities.map(figure)}</div>
    ${hasBoundLine && html`<p class="aside">A bound is drawn dashed through your first point. Only its slope matters, not its height.</p>`}
  </section>`;
}

import type { Counterexample } from '../../model/report.ts';
import { plural } from '../../text/show-value.ts';
import { drawingFigure } from './drawing.ts';
import { type Content, html, type Markup } from './markup.ts';

const MAX_OUTPUT_LINES = 20;

const fact = (label: string, value: Content): Markup => html`<dt>${label}</dt><dd>${value}</dd>`;

/** Never cut, since half a call would be pasted and mislead. A long one scrolls. */
const toPaste = (code: string): Markup => html`<pre class="paste" tabindex="0"><code>${code}</code></pre>`;

function printed(output: string): Markup {
  const lines = output.trimEnd().split('\n');
  const more = lines.length - MAX_OUTPUT_LINES;
  return html`<pre><samp>${lines.slice(0, MAX_OUTPUT_LINES).join('\n')}</samp></pre>
    ${more > 0 && html`<small class="muted">${plural(more, 'more line')} not shown</small>`}`;
}

export function counterexampleSection(counterexample: Counterexample): Markup {
  const { call, isTyped, expected, got, reason, output, explain, drawing } = counterexample;
  return html`<section>
    <h3>Counterexample</h3>
    <div class="counterexample">
      <dl>
        ${fact('Try', html`${isTyped && html`<small class="muted">Run it, and type:</small>`}${toPaste(call)}`)}
        ${fact('Expected', html`<pre>${expected}</pre>`)}
        ${fact('Got', html`<pre class="got">${got}</pre>${reason && html`<small class="muted">${reason}</small>`}`)}
        ${output && fact('Printed', printed(output))}
        ${explain && fact('See', toPaste(explain))}
      </dl>
      ${drawing && drawingFigure(drawing)}
    </div>
  </section>`;
}

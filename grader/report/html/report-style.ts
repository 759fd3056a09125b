import { HEAT_LEVELS } from './listing.ts';

/** The strongest shade under which the code still has ample contrast. */
const MAX_HEAT_OPACITY = 0.56;

const HEAT_RULES = Array.from({ length: HEAT_LEVELS }, (_, i) => {
  const opacity = (MAX_HEAT_OPACITY * (i + 1)) / HEAT_LEVELS;
  return `.heat-${i + 1} { background: rgb(var(--heat) / ${opacity.toFixed(2)}); }`;
}).join('\n');

export const REPORT_STYLE = `
h3 { margin-bottom: .7rem; color: var(--muted); font-size: .75rem; letter-spacing: .07em; text-transform: uppercase; }
h4 { font-size: .9375rem; }
small, figcaption, .aside, .legend, .drawing p { font-size: .8125rem; }
figcaption, .aside { color: var(--muted); }
footer code { font-size: .75rem; }
.total .muted { font-size: .9375rem; font-weight: 400; }
.note { margin-top: .5rem; font-size: .875rem; }

.overview { padding-block: .6rem; }
.overview tbody :is(th, .file) { overflow-wrap: anywhere; }

.result > header, .plots header { display: flex; flex-wrap: wrap; gap: .2rem .7rem; align-items: center; }
.result > section { margin-top: 1.25rem; padding-top: 1rem; border-top: 1px solid var(--rule); }
.score { margin-left: auto; font-size: 1.125rem; font-weight: 600; }
.message { margin-top: .7rem; font-size: 1.0625rem; }
.mistake { margin-top: .8rem; padding: .65rem .9rem; border-left: 3px solid var(--accent); background: var(--accent-wash); }

.counterexample { display: flex; flex-wrap: wrap; gap: 1.1rem 2rem; align-items: start; }
.counterexample > * { flex: 1 1 22rem; min-width: 0; }
.counterexample dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .4rem .8rem; }
.counterexample dt { padding-top: .3rem; color: var(--muted); font-size: .875rem; }
.counterexample pre { padding: .3rem .6rem; border-radius: .3rem; background: var(--inset); }
.counterexample .got { background: var(--bad-wash); }
.counterexample samp { font: inherit; }
.paste { max-height: 12rem; overflow-y: auto; }
.paste code { user-select: all; }

.grid { width: auto; margin: .3rem 0 .7rem; font: .875rem/1.3 var(--mono); }
.grid tr { border: 0; }
.grid :is(th, td) { padding: .4rem .55rem; text-align: right; }
.grid th { color: var(--ink); font-size: inherit; font-weight: 700; }
.grid tbody td { min-width: 2.6rem; border: 1px solid var(--rule); }
.grid tbody td:empty { border: 0; }
.arrow { margin-right: .15em; color: var(--muted); font-family: system-ui, sans-serif; }
.traced { outline: 2px solid var(--accent); outline-offset: -2px; background: var(--accent-wash); font-weight: 700; }
.traced .arrow { color: var(--accent); }

.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(17rem, 100%), 1fr)); gap: 1.25rem 2rem; }
.plots figure { display: grid; grid-row: span 4; grid-template-rows: subgrid; row-gap: 0; }
.plots header { align-self: start; min-height: 1.6rem; }
.plots + .aside, .parts + .aside { margin-top: .6rem; }
.plot { display: block; width: 100%; max-width: 28rem; margin: .5rem 0 .25rem; }
.plot text { fill: var(--muted); font-size: 12px; }
.rule { stroke: var(--rule); }
.measured { fill: none; stroke: var(--accent); stroke-width: 2; stroke-linejoin: round; }
.bound { fill: none; stroke: var(--ink); stroke-width: 1.5; stroke-dasharray: 6 5; }
circle { fill: var(--accent); }
.legend { display: flex; flex-wrap: wrap; gap: 0 1.1rem; }
.legend svg { width: 28px; height: 10px; margin-right: .4rem; }

.listing { margin-top: .6rem; border: 1px solid var(--rule); font: .8125rem/1.55 var(--mono); print-color-adjust: exact; }
.listing tr { border: 0; }
.listing :is(th, td) { padding: 0 .5rem; vertical-align: top; }
.listing thead th { padding-block: .3rem; background: var(--inset); font-size: .75rem; }
.listing tbody th { color: var(--muted); font-weight: 400; text-align: right; }
.listing [class^="heat"] th { color: inherit; }
.listing tr > :not(:last-child) { white-space: nowrap; }
.listing tr > :last-child { width: 100%; overflow-wrap: anywhere; }
.listing .share { border-right: 1px solid var(--rule); text-align: right; }
.listing tbody .share + td { padding-left: calc(.5rem + 4ch); text-indent: -4ch; }
.listing code { font: inherit; white-space: pre-wrap; }
.listing .gap td { padding-block: .2rem; background: var(--inset); color: var(--muted); }
.flagged { outline: 2px solid var(--ink); outline-offset: -2px; }
.flag { display: inline-block; margin: .15rem 0 .15rem .4rem; padding: 0 .45rem; border-radius: .25rem; background: var(--ink); color: var(--card); font-size: .75rem; text-indent: 0; }
${HEAT_RULES}

.parts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(21rem, 100%), 1fr)); gap: 0 2rem; margin: 0; padding: 0; }
.parts li { display: grid; grid-template-columns: 6rem 1fr auto; gap: .5rem; padding: .25rem 0; border-bottom: 1px solid var(--rule); font-size: .8125rem; }
.parts .sign, .parts .bad :is(strong, .number) { color: var(--tone); }
.parts .bad .number { font-weight: 700; }
.parts .good strong { font-weight: 400; }

@media screen and (max-width: 40rem) {
  .overview .file { display: none; }
  .overview { font-size: .8125rem; }
  .overview .badge { padding: 0; background: none; white-space: normal; }
  .result h2 { font-size: 1.125rem; }
  .score, .message { font-size: 1rem; }
  .mistake { font-size: .9375rem; }
  .listing { font-size: .75rem; }
  .listing :is(th, td) { padding-inline: .25rem; }
  .listing code { white-space: pre; }
  .flag { display: block; width: fit-content; margin-left: -4ch; }
}
@media screen and (max-width: 26rem) {
  .counterexample dl { display: block; }
}
@media print {
  .result > header, h3 + .aside { break-after: avoid; }
  .mistake, .parts { break-inside: avoid; }
  .counterexample > * { flex-basis: auto; }
  .paste { max-height: none; overflow: visible; }
  .grid { font-size: .75rem; }
  .grid :is(th, td) { padding: .25rem; }
  .grid tbody td { min-width: 0; }
}
`;

/**
 * What every page shares. Classes: `card`, `masthead`, `total`, `muted`, `number`, `scroll` around a wide table,
 * `unseen` for text that only a screen reader needs, and the tones `good`, `bad` and `open`.
 */
export const BASE_STYLE = `
:root {
  color-scheme: light;
  --page: #f5f5f2; --card: #fff; --inset: #f4f5f6; --rule: #d9dce0;
  --ink: #1d232b; --muted: #59626e;
  --accent: #1f5aa6; --accent-wash: #e4eefb;
  --good: #17683a; --good-wash: #e3f4e9;
  --bad: #a82a22; --bad-wash: #fceae7;
  --open: #745200; --open-wash: #fbf1d5;
  --heat: 245 158 40;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "Liberation Mono", monospace;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    color-scheme: dark;
    --page: #13161a; --card: #1c2026; --inset: #252a32; --rule: #39404a;
    --ink: #e6e9ed; --muted: #a5aeba;
    --accent: #8dbbf7; --accent-wash: #21334c;
    --good: #7ed6a0; --good-wash: #1a3325;
    --bad: #ffa197; --bad-wash: #40221f;
    --open: #ebc96f; --open-wash: #382f17;
    --heat: 176 96 8;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 62rem; margin: 0 auto; padding: 2rem 1.25rem;
  background: var(--page); color: var(--ink);
  font: 1rem/1.5 system-ui, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
  overflow-wrap: anywhere; -webkit-text-size-adjust: 100%;
}
h1, h2, h3, h4, p, pre, figure, dl, dd { margin: 0; }
h1 { font-size: 1.6rem; line-height: 1.2; }
h2 { font-size: 1.25rem; line-height: 1.3; }
a { color: var(--accent); text-underline-offset: .15em; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
code, pre { font-family: var(--mono); font-size: .875rem; }
pre { white-space: pre-wrap; }
table { width: 100%; border-collapse: collapse; overflow-wrap: normal; }
caption { text-align: left; }
th, td { padding: .45rem .6rem; text-align: left; }
thead th { color: var(--muted); font-size: .8125rem; font-weight: 600; }
tbody tr { border-top: 1px solid var(--rule); }
footer { margin-top: 1.5rem; color: var(--muted); font-size: .8125rem; }
.masthead { display: flex; flex-wrap: wrap; gap: .25rem 1.5rem; align-items: baseline; justify-content: space-between; }
.total { font-size: 1.6rem; font-weight: 700; line-height: 1.2; }
.card { margin-top: 1.25rem; padding: 1.25rem 1.5rem; background: var(--card); border: 1px solid var(--rule); border-radius: .6rem; }
.muted { color: var(--muted); }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.scroll { position: relative; max-width: 100%; overflow-x: auto; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.good { --tone: var(--good); --wash: var(--good-wash); }
.bad { --tone: var(--bad); --wash: var(--bad-wash); }
.open { --tone: var(--open); --wash: var(--open-wash); }
.badge {
  display: inline-block; padding: .1rem .6rem; border: 1px solid transparent; border-radius: 1rem;
  background: var(--wash); color: var(--tone); font-size: .8125rem; font-weight: 600; white-space: nowrap;
}
@media (max-width: 40rem) {
  body { padding: 1.25rem .6rem; }
  th, td { padding: .4rem .3rem; }
  h1, .total { font-size: 1.35rem; }
  .card { padding: 1rem .8rem; }
}
@media print {
  :root { --page: #fff; font-size: 10pt; }
  body { max-width: none; padding: 0; }
  h2, h3, h4, caption { break-after: avoid; }
  tr, figure { break-inside: avoid; }
  a { color: inherit; text-decoration: none; }
  .card { padding: 1rem 0 0; border-width: 1px 0 0; border-color: var(--ink); border-radius: 0; }
  .badge { border-color: currentColor; }
  .scroll { overflow: visible; }
  .scroll table { overflow-wrap: anywhere; }
}
`;

export const STAFF_STYLE = `
body { max-width: 78rem; }
table { margin-top: .5rem; font-size: .875rem; }
tbody :is(th, td) { vertical-align: baseline; }
tbody th { font-weight: 600; }
summary { cursor: pointer; }
rect { fill: var(--accent); }

#attention details { margin-top: .5rem; }
#attention ul { margin: .25rem 0 0; font-size: .875rem; }

.histogram { display: flex; gap: .4rem; align-items: end; margin: .75rem 0 0; padding: 0; list-style: none; }
.histogram li { flex: 1; min-width: 0; font-size: .8125rem; text-align: center; white-space: nowrap; }
.histogram svg { display: block; width: 100%; }
.histogram span { display: block; border-top: 1px solid var(--rule); color: var(--muted); }
.full rect, .rate rect { fill: var(--good); }
.rate { display: block; width: 9rem; height: .4rem; margin-top: .2rem; background: var(--rule); }
.tally { margin: 0; padding: 0; list-style: none; white-space: nowrap; }
:is(#exercises, #mistakes) th, .whole { white-space: nowrap; }
#mistakes td.muted { min-width: 18rem; }

#students input { width: 16rem; margin-left: .5rem; padding: .35rem .6rem; border: 1px solid var(--muted); border-radius: .3rem; font: inherit; }
#students button { padding: 0; border: 0; background: none; color: inherit; font: inherit; white-space: nowrap; cursor: pointer; }
#students bdi { display: inline-block; width: max-content; max-width: 14rem; overflow-wrap: anywhere; text-decoration: inherit; }
#students td.bad { color: var(--tone); }
[aria-sort="ascending"] button::after { content: " ▲" / ""; }
[aria-sort="descending"] button::after { content: " ▼" / ""; }
.remarks { width: 40%; min-width: 16rem; color: var(--muted); overflow-wrap: anywhere; }
.remarks summary { color: var(--bad); }
.remarks pre { margin-top: .3rem; padding: .3rem .6rem; background: var(--inset); color: var(--ink); font-size: .8125rem; }

@media (max-width: 40rem) {
  .histogram { gap: .15rem; }
  .histogram li { font-size: .5625rem; }
}
`;

/** Sorts and searches the table of students. The page reads whole without it. */
export const TABLE_SCRIPT: string = String.raw`
const card = document.getElementById('students');
const body = card.querySelector('tbody');
const search = card.querySelector('input');
const headings = [...card.querySelectorAll('thead th')];
const rows = [...body.rows];
const fold = (text) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
const words = rows.map((row) => fold(row.dataset.words));
const collator = new Intl.Collator(undefined, { numeric: true });

function filter() {
  const wanted = fold(search.value).split(/\s+/);
  rows.forEach((row, i) => { row.hidden = !wanted.every((word) => words[i].includes(word)); });
  card.querySelector('output').value = rows.filter((row) => !row.hidden).length + ' of ' + rows.length;
}

function sortBy(heading) {
  const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  for (const other of headings) other.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
  const compare = heading.classList.contains('number') ? (a, b) => a - b : collator.compare;
  const keyed = rows.map((row) => ({ row, key: row.cells[heading.cellIndex].textContent.trim() }));
  // A blank is not a zero: it goes last either way.
  keyed.sort((a, b) => (a.key === '') - (b.key === '') || sign * compare(a.key, b.key));
  body.replaceChildren();
  for (const { row } of keyed) body.append(row);
}

search.addEventListener('input', filter);
for (const heading of headings) heading.addEventListener('click', () => sortBy(heading));
for (const link of document.querySelectorAll('[data-search]')) {
  link.addEventListener('click', () => { search.value = link.dataset.search; filter(); });
}
filter();
`;

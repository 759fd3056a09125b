// One student: why they are in the queue, the decision, and their work.
import type { Book } from '../../batch/book/book.ts';
import { SET_BEFORE_NEWER_WORK } from '../../batch/book/checks.ts';
import { REPORTS_FOLDER } from '../../batch/out/names.ts';
import { statusBadge } from '../../batch/page/students.ts';
import { type Row, scaleText } from '../../batch/rows.ts';
import { describePenalty } from '../../late/deadline.ts';
import { type Content, html, type Markup } from '../../report/html/markup.ts';
import { withCode } from '../../report/html/result.ts';
import type { Desk } from '../desk.ts';
import { groupsOf, isWaiting } from '../queue.ts';
import { decisionForm } from './form.ts';
import { groupLink, resultsLink } from './links.ts';
import { type Shown, workPanes } from './work.ts';

export function shownOf({ run: { book, stored } }: Desk, id: string): Shown {
  const handedBack = book.handBack(id);
  const { stem } = handedBack.row;
  const leftOut = book.course.leftOut.filter((file) => file.id === id);
  return { ...handedBack, leftOut, work: stem === undefined ? undefined : stored.readWork(stem) };
}

function reasons(row: Row, book: Book): Content {
  const { lines } = book.decisionsOf(row.id);
  const ofLines = book.overrides.warnings.filter((text) => lines.some(({ place }) => text.startsWith(`${place}:`)));
  const why = row.reviews ?? (isWaiting(row) ? row.remarks.slice(0, 1) : []);
  const confirm = html` <button type="button" data-note="Confirmed on newer work.">Confirm it</button>`;
  return [...why, ...(row.checks ?? []), ...ofLines].map(
    (text) => html`<p class="notice open">${withCode(text)}${text === SET_BEFORE_NEWER_WORK && confirm}</p>`,
  );
}

function heading(row: Row, book: Book): Markup {
  const { id, name, stem, score, penalty } = row;
  const { maxScore, scale } = book;
  const groups = groupsOf(book).filter(({ rows }) => rows.some((one) => one.id === id));
  const facts = [
    penalty && html`<span>${describePenalty(penalty, penalty.scoreBefore)}</span>`,
    groups.map(
      (group) => html`<a href="${groupLink(group, id)}">${group.rows.length} students have ${group.mistake}</a>`,
    ),
    stem !== undefined &&
      html`<a href="${resultsLink(`${REPORTS_FOLDER}/${stem}.html`)}" target="_blank">What the student gets</a>`,
  ];
  return html`<header data-part="heading">
    <div class="title">
      <h2><bdi>${name || id}</bdi></h2>
      ${name !== id && name !== '' && html`<bdi class="muted">${id}</bdi>`}
      ${statusBadge(row.status)}
      <p class="facts muted">${facts}</p>
      <p class="mark">
        ${scale && score !== null && html`<small class="muted">${scaleText(score, scale)}</small>`}
        <b id="total">${score === null ? 'No score' : `${score} / ${maxScore}`}</b>
      </p>
    </div>
    <div class="reasons">${reasons(row, book)}</div>
  </header>`;
}

export function studentPanel(desk: Desk, id: string): Markup {
  const { book } = desk.run;
  const shown = shownOf(desk, id);
  const ofRecord = shown.grading?.sources.flatMap(({ files }) => Object.entries(files)) ?? [];
  const files = shown.work?.files ?? ofRecord.map(([path, text]) => ({ path, bytes: Buffer.from(text) }));
  return html`${heading(shown.row, book)}${decisionForm(book, shown, files)}${workPanes(shown)}`;
}

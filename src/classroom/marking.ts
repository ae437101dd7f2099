// The instructor's page: a class's files as one table, each student's answers, and a CSV. It stores nothing.
import {html} from "npm:htl";
import {button} from "../components/base/dom.js";
import {downloadCsv, type Row} from "../components/base/download.js";
import {asSentence, messageOf} from "../components/base/messages.js";
import {reporting} from "../components/frame/notice.js";
import {type Column, dataTable} from "../components/plots/data-table.js";
import {describeValue} from "../lib/antenna/checks.js";
import type {Exercise} from "../components/frame/exercises.js";
import {savedWhen} from "../components/documents/stored-work.js";
import {type Contents, contentsOf, isSameStudent, type StudentWork} from "../components/documents/student-work.js";
import {bookQuestions, type Mark, markAll, type Marks, type Question} from "./marks.js";
import {counted, fileButton, pieceLinks, readWork} from "./pieces.js";

interface Submission extends Contents {
  file: string;
  /** Missing if the file could not be read. */
  work?: StudentWork;
  marks: Marks;
}

const SIGNS = {right: "✓", wrong: "✗", unchecked: "?", "not tried": "·"};

async function open(file: File): Promise<Submission> {
  try {
    const work = await readWork(file);
    return {file: file.name, work, ...contentsOf(work.items), marks: new Map()};
  } catch (error) {
    return {file: file.name, ...contentsOf([]), problems: [messageOf(error)], marks: new Map()};
  }
}

const nameOf = ({work, file}: Submission): string => work?.student.trim() || file;
const timeOf = ({work}: Submission): number => (work ? Date.parse(work.savedAt) : 0);
const whenSaved = (one: Submission): string => savedWhen({savedAt: timeOf(one)});
const hasLaterFile = (one: Submission, all: Submission[]): boolean =>
  all.some((other) => one.work && other.work && isSameStudent(one.work, other.work) && timeOf(other) > timeOf(one));
const identityOf = ({file, work, problems}: Submission): string => JSON.stringify([file, work, problems]);
const countOf = ({marks}: Submission, wanted: Mark["outcome"]): number =>
  [...marks.values()].filter(({outcome}) => outcome === wanted).length;

/** A node, because a table takes a string for markup. */
const plain = (text: string): HTMLElement => html`<bdi>${text}</bdi>`;

function sign(mark: Mark | undefined, {title}: Question): HTMLElement {
  const outcome = mark?.outcome ?? "not tried";
  const label = `${title}: ${outcome}`;
  return html`<span class="sign" data-outcome=${outcome} role="img" aria-label=${label} title=${label}
    >${SIGNS[outcome]}</span
  >`;
}

function classTable(submissions: Submission[], questions: Question[], onSelect: (one: Submission) => void): Node {
  const pages = [...new Set(questions.map(({page}) => page))];
  const signs = ({marks}: Submission): Node[] =>
    pages.map((page) => {
      const own = questions.filter((question) => question.page === page);
      return html`<span>${own.map((question) => sign(marks.get(question.id), question))}</span>`;
    });
  const dateOf = (one: Submission): Node =>
    html`<small>${whenSaved(one)}${hasLaterFile(one, submissions) ? " (an earlier file)" : ""}</small>`;
  const columns: Column<Submission>[] = [
    {label: "Student", value: (one) => html`<span>${plain(nameOf(one))}${one.work && dateOf(one)}</span>`},
    {label: `Right, of ${questions.length}`, value: (one) => one.work && countOf(one, "right"), digits: 0},
    {label: "By chapter", numeric: false, value: (one) => one.work && html`<div class="signs">${signs(one)}</div>`},
    {
      label: "Notebooks, designs and cells",
      numeric: false,
      value: (one) =>
        html`<ul class="pieces">
          ${pieceLinks(one, {withAnswers: true})}${one.problems.map((problem) => html`<li class="fault">${plain(asSentence(problem))}</li>`)}
        </ul>`
    }
  ];
  return dataTable({label: "The class", rows: submissions, columns, onSelect});
}

function answerSheet(submission: Submission, questions: Question[]): Node[] {
  const {file, work, marks} = submission;
  const when = work && whenSaved(submission);
  const tried = questions.flatMap((question) => {
    const mark = marks.get(question.id);
    return mark ? [{...question, ...mark}] : [];
  });
  const columns: Column<Question & Mark>[] = [
    {
      label: "Exercise",
      value: ({id, title, page}) => html`<a target="_blank" href="./${page.name}.html#${id}">${title}</a>`
    },
    {label: "Mark", numeric: false, value: ({outcome}) => html`<span data-outcome=${outcome}>${outcome}</span>`},
    {label: "Answer", numeric: false, value: ({answer}) => plain(answer)},
    {label: "First answer", numeric: false, value: ({first}) => first && plain(first)},
    {label: "Tries", value: ({tries}) => tries, digits: 0},
    {label: "The check says", numeric: false, value: ({remark}) => remark}
  ];
  return [
    html`<h2>${plain(nameOf(submission))}</h2>`,
    html`<p>${plain(file)}${when && `, saved on ${when} by the student’s clock`}.</p>`,
    tried.length > 0 ? dataTable({label: "The student's answers", rows: tried, columns}) : html`<p>No answers.</p>`
  ];
}

function rowOf(submission: Submission, all: Submission[], questions: Question[]): Row {
  const {file, work, notebooks, problems, marks} = submission;
  const perQuestion = questions.flatMap(({id}) => [
    [id, marks.get(id)?.outcome],
    [`${id} answer`, marks.get(id)?.answer],
    [`${id} first answer`, marks.get(id)?.first],
    [`${id} tries`, marks.get(id)?.tries]
  ]);
  return {
    Student: work?.student,
    File: file,
    Saved: work?.savedAt,
    Latest: work && !hasLaterFile(submission, all),
    Right: work && countOf(submission, "right"),
    Wrong: work && countOf(submission, "wrong"),
    Unchecked: work && countOf(submission, "unchecked"),
    "Out of": questions.length,
    Notebooks: work && notebooks.length,
    Problems: problems.join("; "),
    ...Object.fromEntries(perQuestion)
  };
}

export function markingDesk(exercises: Exercise[]): HTMLElement {
  const status = html`<p role="status">No files yet. Choose them all at once, or drop them on this page.</p>`;
  const [table, sheet] = [html`<div class="class-table"></div>`, html`<div class="answer-sheet"></div>`];
  const submissions = new Map<string, Submission>();
  let questions: Question[] | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const inOrder = (): Submission[] =>
    [...submissions.values()].sort((a, b) => nameOf(a).localeCompare(nameOf(b)) || timeOf(b) - timeOf(a));
  const saveCsv = (): Promise<void> =>
    downloadCsv(
      "marks.csv",
      inOrder().map((one, _, all) => rowOf(one, all, questions ?? []))
    );
  const csv = Object.assign(button("Download CSV", reporting(saveCsv)), {disabled: true});

  async function add(files: File[]): Promise<void> {
    status.textContent = "Reading…";
    const all = (questions ??= await bookQuestions(exercises));
    for (const one of await Promise.all(files.map(open))) {
      status.textContent = `Checking the answers in ${one.file}…`;
      const marks = await markAll(all, one.attempts);
      const strangers = [...one.attempts.keys()].filter((id) => !marks.has(id));
      if (strangers.length > 0)
        one.problems.push(`this edition has no exercise ${strangers.slice(0, 5).map(describeValue).join(", ")}`);
      submissions.set(identityOf(one), {...one, marks});
    }
    table.replaceChildren(classTable(inOrder(), all, (one) => sheet.replaceChildren(...answerSheet(one, all))));
    sheet.replaceChildren();
    const unread = inOrder().filter(({work}) => !work).length;
    const marked = `${counted(submissions.size - unread, "file")} marked${unread > 0 ? `; ${unread} could not be read` : ""}`;
    status.textContent = `${marked}. Choose a student to see the answers.`;
    csv.disabled = false;
  }

  function addInTurn(files: File[]): Promise<void> {
    const added = queue.then(() => add(files));
    queue = added.catch(() => (status.textContent = "Those files are not marked."));
    return added;
  }

  return html`<div class="desk wide">
    <div class="actions">${fileButton("Open the class’s files", "primary", addInTurn)}${csv}</div>
    ${status}${table}${sheet}
  </div>`;
}

// The instructor's desk for setting a problem: its numbers, the link to hand out, and the answers to mark by.
import {html} from "npm:htl";
import {button} from "../components/base/dom.js";
import {downloadCsv, type Row} from "../components/base/download.js";
import {plainLabel} from "../components/base/format.js";
import {asSentence, messageOf} from "../components/base/messages.js";
import {pageUrl} from "../components/book/pages.js";
import {type Notebook, notebookTitle} from "../components/documents/notebook.js";
import {controls} from "../components/frame/controls.js";
import {notify, reporting} from "../components/frame/notice.js";
import {workedAnswers} from "../components/frame/worked-answers.js";
import {choice, slider, text} from "../components/inputs/inputs.js";
import {Form} from "../components/state/form.js";
import {Runner} from "../components/workers/runner.js";
import {startThread} from "../components/workers/thread.js";
import type {PrintedAntenna} from "../studies/antennas.js";
import type {answersTo} from "../studies/problems/answers.js";
import {addressOf, asInBook, type Assignment, type Given, GIVENS, parseAddress} from "../studies/problems/givens.js";
import {PROBLEM_NAMES, type ProblemName, seeded} from "../studies/problems/givens.js";

type Answering = (assignment: Assignment) => Promise<string[]>;

const linkTo = (assignment: Assignment): string => `${pageUrl("notebook")}#starter=${addressOf(assignment)}`;

const givensOf = (name: ProblemName): [string, Given][] => Object.entries(GIVENS[name]);

/** The problem that this page's own address names, as the notebook's would. */
function linkedAssignment(): Assignment | undefined {
  const address = /^#starter=(.*)$/s.exec(location.hash)?.[1];
  try {
    return address === undefined ? undefined : parseAddress(address);
  } catch (error) {
    notify(`That link cannot be opened: ${messageOf(error)}.`, {problem: true});
  }
}

/** A row for each seed, with its link, its numbers and its answers. */
async function keyFor(
  name: ProblemName,
  seeds: string[],
  answer: Answering,
  onStep: (done: number) => void
): Promise<Row[]> {
  const rows: Row[] = [];
  for (const seed of seeds) {
    onStep(rows.length);
    const assignment = seeded(name, seed);
    const numbers = givensOf(name).map(([key, {label, unit}]) => [
      plainLabel(unit ? `${label} (${unit})` : label),
      assignment.numbers[key]
    ]);
    const answers = (await answer(assignment)).map((words, i) => [`Answer ${i + 1}`, plainLabel(words)]);
    rows.push({Student: seed, Link: linkTo(assignment), ...Object.fromEntries([...numbers, ...answers])});
  }
  return rows;
}

function classList(problem: () => ProblemName, answer: Answering): HTMLElement {
  const names = html<HTMLTextAreaElement>`<textarea rows="5" spellcheck="false"></textarea>`;
  const status = html`<span role="status"></span>`;
  const save = reporting(async () => {
    const [name, seeds] = [problem(), names.value.split("\n").flatMap((line) => line.trim() || [])];
    if (seeds.length === 0) throw new Error("list the students first, one to a line");
    const progress = (done: number): string => (status.textContent = `Working out ${done + 1} of ${seeds.length}…`);
    download.disabled = true;
    const rows = await keyFor(name, seeds, answer, progress).finally(() => {
      download.disabled = false;
      status.textContent = "";
    });
    await downloadCsv(`${name}.csv`, rows);
  });
  const download = button("Download links and answers (CSV)", save);
  return html`<section>
    <h2>Other numbers for each student</h2>
    <label class="control">Names or numbers, one to a line. Each is used as a seed.${names}</label>
    <div class="actions">${download}${status}</div>
  </section>`;
}

export function settingDesk(starters: Record<string, Notebook>, table11: PrintedAntenna[]): HTMLElement {
  const thread = startThread<typeof answersTo>(import.meta.resolve("./answer-worker.js"));
  const answer: Answering = (assignment) => thread.unlessDead(thread.call(assignment, table11));
  const first = linkedAssignment() ?? asInBook(PROBLEM_NAMES[0]);
  const titles = Object.fromEntries(PROBLEM_NAMES.map((name) => [name, notebookTitle(starters[name])]));
  const chosen = new Form({
    name: choice({label: "Problem", value: first.name, options: titles as Record<ProblemName, string>}),
    seed: text({label: "Seed (any word)", value: ""})
  });
  const [numbers, answers] = [html`<div></div>`, html`<div class="worked" aria-live="polite"></div>`];
  const link = html<HTMLAnchorElement>`<a class="hand-out" target="_blank"></a>`;
  const caution = html`<p>These are the book’s own numbers, so the answers are in its chapter.</p>`;
  const runner: Runner<Assignment, string[]> = new Runner({
    compute: answer,
    onResult: (worked) => runner.isBehind || answers.replaceChildren(workedAnswers(worked)),
    onError: (error) => runner.isBehind || answers.replaceChildren(asSentence(messageOf(error))),
    onSlow() {}
  });

  function show(assignment: Assignment): void {
    link.href = link.textContent = linkTo(assignment);
    caution.hidden = addressOf(assignment) !== assignment.name;
    answers.replaceChildren("Working them out…");
    runner.request(assignment);
  }

  function offer({name, numbers: values}: Assignment): void {
    const form = new Form(Object.fromEntries(givensOf(name).map(([key, given]) => [key, slider(given)])));
    form.reset(values);
    form.onChange(() => show({name, numbers: form.values}));
    numbers.replaceChildren(controls(form));
    show({name, numbers: values});
  }

  chosen.onChange(() => {
    const {name, seed} = chosen.values;
    offer(seed.trim() ? seeded(name, seed) : asInBook(name));
  });
  addEventListener("hashchange", () => location.hash.startsWith("#starter=") && location.reload());
  runner.setActive(true);
  offer(first);
  const copy = reporting(() => navigator.clipboard.writeText(link.href).then(() => notify("Link copied.")));
  return html`<div class="desk setting">
    ${controls(chosen)}${numbers}
    <h2>The link to hand out</h2>
    <div class="actions">${link}${button("Copy link", copy, "primary")}</div>
    <h2>Its answers</h2>
    ${caution}${answers}${classList(() => chosen.values.name, answer)}
  </div>`;
}

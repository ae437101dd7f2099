// The verdict: what would be made of the design, beside the catalogue's antennas tuned for the same requirement.
import {batch, type ReadonlySignal, signal} from "@preact/signals-core";
import {html} from "npm:htl";
import {backdrop, solve} from "../../components/antenna/full-wave-view.js";
import {button} from "../../components/base/dom.js";
import {follow} from "../../components/base/follow.js";
import {isSame} from "../../components/base/same.js";
import {dataTable} from "../../components/plots/data-table.js";
import type {PatternSeries} from "../../components/plots/polar-plot.js";
import {Runner} from "../../components/workers/runner.js";
import {Solver} from "../../components/workers/solver.js";
import type {Pattern} from "../../lib/antenna/pattern.js";
import {describeMass} from "../../lib/fabrication/mass.js";
import {compare} from "../../lib/requirement/compare.js";
import type {Requirement} from "../../lib/requirement/requirement.js";
import {describeCoverage} from "../../lib/requirement/wording.js";
import {type Competition, describeBandwidth, type Rival, type Verdict} from "../../lib/synthesis/verdict.js";
import {noteEntry} from "../shape/catalogue-tool.js";
import {explain} from "../state/design-messages.js";
import type {Studio} from "../state/studio.js";
import {type Question, questionOf} from "../view/checklist.js";

/** Tuning the rivals takes seconds, so it waits for the reader to stop. */
const PAUSE_MS = 900;

const keyOf = (wanted: Requirement): string => JSON.stringify(wanted);

export class Rivals {
  /** What the plastic buys, and what a cable does. */
  readonly sentences = html`<div class="verdict" role="status"></div>`;
  readonly table = html`<div class="rivals"></div>`;
  private readonly underPattern = signal<Rival>();
  private readonly tuned = new Map<string, Competition>();
  private readonly solver = new Solver();
  private readonly runner: Runner<Question | null, Verdict | null>;
  private readonly question: ReadonlySignal<Question | Error | null>;
  private latest: Question | null = null;
  private pause?: ReturnType<typeof setTimeout>;
  private tuning?: {key: string; controller: AbortController; done: Promise<void>};
  private searches = 0;
  /** The one that the reader has asked to see. */
  readonly chosen = signal<Pick<Rival, "family">>();
  private drawn?: {rival: Rival; frequencyGHz: number; pattern: Pattern};

  constructor(private readonly studio: Studio) {
    this.runner = new Runner({
      compute: (asked, {signal}) => asked && this.verdictOn(asked, signal),
      onResult: (verdict, asked) => verdict && asked && asked === this.latest && this.show(verdict, asked),
      onError: (error) => this.say(`Not compared with the catalogue. ${explain(error)}`),
      onSlow() {}
    });
    this.runner.setActive(true);
    this.question = questionOf(studio);
    follow(
      () => this.question.value,
      () => this.refresh()
    );
  }

  /** Takes rivals that were tuned elsewhere. */
  keep(wanted: Requirement, {rivals, withoutPlate}: Competition): void {
    this.tuned.set(keyOf(wanted), {rivals: rivals.toSorted(compare), withoutPlate});
    this.studio.keepRivals(
      wanted,
      rivals.flatMap(({family, dimensions}) => (family && dimensions ? {family, dimensions} : []))
    );
    this.overlay();
  }

  /** Leaves the cores to a search while it runs. */
  async during<Result>(search: Promise<Result>): Promise<Result> {
    this.searches++;
    this.refresh();
    try {
      return await search;
    } finally {
      this.searches--;
      this.refresh();
    }
  }

  /** The chosen rival, or else the best, at the design's frequency. */
  async series(frequencyGHz: number, signal: AbortSignal): Promise<PatternSeries[]> {
    const rival = this.overlaid;
    if (!rival) return [];
    if (this.drawn?.rival !== rival || this.drawn.frequencyGHz !== frequencyGHz) {
      this.drawn = {rival, frequencyGHz, pattern: (await solve({...rival.design, frequencyGHz}, {signal})).pattern};
    }
    return [backdrop(this.drawn.pattern, rival.label)];
  }

  /** The rival that is drawn under the pattern. */
  get overlaid(): Rival | undefined {
    return this.underPattern.value;
  }

  /** The design at hand is no rival of its own. */
  private get others(): Rival[] {
    const {rings, parts, probe} = this.studio.design;
    const rivals = (this.latest && this.tuned.get(keyOf(this.latest.requirement))?.rivals) ?? [];
    return rivals.filter(({design}) => !isSame([design.probe, design.rings, design.parts], [probe, rings, parts]));
  }

  private load(rival: Rival): void {
    batch(() => {
      this.studio.editAsMade(rival.design);
      noteEntry(this.studio, rival);
    });
  }

  private overlay(): void {
    const rivals = this.others;
    this.underPattern.value = rivals.find(({family}) => family === this.chosen.peek()?.family) ?? rivals[0];
  }

  private refresh(): void {
    clearTimeout(this.pause);
    this.runner.request(null); // which abandons the last question
    const question = this.question.value;
    this.latest = question instanceof Error ? null : question; // the checklist says why
    const asked = this.latest;
    if (this.searches > 0 || this.tuning?.key !== (asked && keyOf(asked.requirement))) {
      this.tuning?.controller.abort();
      this.tuning = undefined;
    }
    this.overlay();
    if (!asked) {
      this.sentences.replaceChildren();
      this.table.replaceChildren(
        html`<p class="hint">
          A design that is judged by a requirement stands here beside the catalogue's best for it.
        </p>`
      );
      return;
    }
    this.say(
      this.searches > 0
        ? "The verdict waits for the search."
        : "Comparing with the catalogue's best for this requirement…"
    );
    if (this.searches === 0) this.pause = setTimeout(() => this.runner.request(asked), PAUSE_MS);
  }

  private say(words: string): void {
    for (const place of [this.sentences, this.table]) {
      if (place.textContent !== words) place.replaceChildren(html`<p class="hint">${words}</p>`);
    }
  }

  /** Edits to the design do not start the tuning afresh: only another requirement or a search ends it. */
  private tune(requirement: Requirement): Promise<void> {
    const controller = new AbortController();
    this.tuning ??= {
      key: keyOf(requirement),
      controller,
      done: this.solver
        .run("tuneRivals", [this.studio.withRivals(requirement)], {signal: controller.signal})
        .then((competition) => {
          this.keep(requirement, competition);
        })
    };
    return this.tuning.done;
  }

  private async verdictOn({design, requirement}: Question, signal: AbortSignal): Promise<Verdict> {
    if (!this.tuned.has(keyOf(requirement))) await this.tune(requirement);
    const others = {withoutPlate: this.tuned.get(keyOf(requirement))?.withoutPlate ?? null, rivals: this.others};
    return this.solver.run("compareWithCatalogue", [design, requirement, others], {signal});
  }

  private show({own, rivals, sentence, withoutPlate, ideal, cable}: Verdict, {requirement}: Question): void {
    this.sentences.replaceChildren(
      html`<p>${sentence} ${withoutPlate}</p>`,
      cable ? html`<p class="cable ${cable.dependsOnLength ? "assumed" : "hint"}">${cable.sentence}</p>` : ""
    );
    const choose = ({family}: Rival): void => {
      this.chosen.value = {family};
      this.overlay();
    };
    const worst = [
      {label: "Gain (dBi)", value: (row: {worstGainDbi: number}) => row.worstGainDbi},
      {label: "S11 (dB)", value: (row: {worstS11Db: number}) => row.worstS11Db, digits: 1}
    ];
    const name = (row: Rival): Node => {
      if (row === own) return html`<b class="full-wave">${row.label}</b>`;
      const label = row.label + (row.misses === 0 ? "" : "*");
      return Object.assign(
        button(label, () => choose(row), "quiet"),
        {title: row.effort}
      );
    };
    const load = (row: Rival): Node =>
      row === own
        ? html`<span></span>`
        : Object.assign(
            button("Load", () => this.load(row), "quiet"),
            {ariaLabel: `Load the ${row.label.toLowerCase()}`}
          );
    const caveat = rivals.some((rival) => rival.misses > 0) ? " * misses a line of the requirement." : "";
    this.table.replaceChildren(
      dataTable<Rival>({
        label: "This design and its rivals",
        rows: [own, ...rivals],
        columns: [
          {label: "Antenna", value: name},
          ...worst,
          {label: "Mass", value: (row) => describeMass(row.massGrams)},
          {label: "Band", value: describeBandwidth},
          {label: "Edit", value: load}
        ]
      }),
      html`<p class="hint">
        The worst realised gain and S11 ${describeCoverage(requirement)}. The band is where S11 is −10 dB or less. Press
        a name to draw it under the pattern.${caveat} ${ideal}
      </p>`,
      html`<details>
        <summary>What making each takes</summary>
        <ul>
          ${rivals.map(({label, effort}) => html`<li><b>${label}.</b> ${effort}</li>`)}
        </ul>
      </details>`,
      cable
        ? dataTable<(typeof cable.trials)[number]>({
            label: "With a cable",
            rows: cable.trials,
            columns: [{label: "With a cable of", value: ({lengthMm}) => `${lengthMm} mm`}, ...worst]
          })
        : ""
    );
  }
}

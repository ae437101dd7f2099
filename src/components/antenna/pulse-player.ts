// A pulse in place of the steady wave, with a scrubber. It is loaded when first asked for, and solves in a worker.
import {html} from "npm:htl";
import type {PulseOptions, PulsePicture} from "../../lib/analysis/pulse.js";
import {fieldAt} from "../../lib/analysis/transient.js";
import type {Design} from "../../lib/antenna/design.js";
import type {WavePicture} from "../../lib/fullwave/field-views.js";
import {formatNumber} from "../base/format.js";
import {asSentence, messageOf} from "../base/messages.js";
import type {WaveCanvas} from "../plots/wave-canvas.js";
import {Solver} from "../workers/solver.js";

/** Under the three flashes a second that are safe for everyone. */
const CYCLES_PER_SECOND = 1.5;

/** An arrow key moves by one of these. */
const STEPS_PER_CYCLE = 12;

/** A design that follows another is solved once it has stood this long. */
const REST_MS = 300;

/** Where a pulse that is not playing starts, as a share of its time: well on its way. */
const STILL_SHARE = 0.4;

export class PulsePlayer {
  /** The moment on show. The clock starts when the pulse's peak leaves the feed, and has no reading before. */
  clock?: {timeNs: number; text: string};
  private readonly solver = new Solver();
  private readonly track = html<HTMLInputElement>`<input type="range" min="0" aria-label="Time" />`;
  private readonly time = html`<span aria-hidden="true"></span>`;
  private readonly scrubber = html`<div class="slider">
    <span aria-hidden="true">Time</span>${this.track}${this.time}
  </div>`;
  private readonly status = html`<p role="status"></p>`;
  private readonly bar = html`<div class="pulse-bar">${this.scrubber}${this.status}</div>`;
  /** What is shown or being solved. */
  private job?: {key: string; controller: AbortController};
  /** The step last shown, which a paused picture keeps, so that two designs can be compared at one moment. */
  private step?: number;

  /** A pulse that a page opens on `isAlone` on its thread, since helpers would add a quarter to the page's weight. */
  constructor(
    private readonly canvas: WaveCanvas,
    private readonly isAlone: boolean
  ) {
    const {playback} = canvas;
    this.track.addEventListener("focus", () => playback.setPlaying(false));
    this.track.addEventListener("input", () => {
      playback.setPlaying(false);
      this.seek(this.track.valueAsNumber);
    });
  }

  /** The steady wave stands in until this design's pulse is solved, so that no other design's is ever shown. */
  async show(design: Design, {window, columns, rows}: WavePicture, options: PulseOptions = {}): Promise<void> {
    const key = JSON.stringify([design, window, options]);
    if (key === this.job?.key) return;
    const isEdit = this.job !== undefined;
    this.job?.controller.abort();
    this.job = {key, controller: new AbortController()};
    const {signal} = this.job.controller;
    this.clock = undefined;
    this.canvas.play();
    if (!isEdit) this.canvas.surface.after(this.bar);
    this.say("Solving the pulse…", "working");
    try {
      if (isEdit) await new Promise((resolve) => setTimeout(resolve, REST_MS));
      const job = this.isAlone ? "pulsePictureAlone" : "pulsePicture";
      const pulse = await this.solver.run(job, [design, {window, columns, rows}, options], {signal});
      if (!signal.aborted) this.play(pulse, design.frequencyGHz / Math.min(1, options.cycles ?? 1));
    } catch (error) {
      if (!signal.aborted) this.say(`No pulse, so this is the steady wave. ${asSentence(messageOf(error))}`, "failed");
    }
  }

  hide(): void {
    this.job?.controller.abort();
    this.job = this.step = this.clock = undefined;
    this.canvas.play();
    this.bar.remove();
  }

  /** `frequencyGHz` sets the pace. It is the carrier's, or higher for a pulse that is shorter than a cycle. */
  private play(pulse: PulsePicture, frequencyGHz: number): void {
    const {canvas, track} = this;
    const cycles = (pulse.endNs - pulse.startNs) * frequencyGHz;
    const lastStep = Math.floor(cycles * STEPS_PER_CYCLE);
    const still = Math.min(lastStep, this.step ?? Math.round(STILL_SHARE * lastStep));
    const digits = Math.max(0, Math.ceil(Math.log10(STEPS_PER_CYCLE * frequencyGHz)));
    track.max = String(lastStep);
    canvas.play({
      seconds: (lastStep + 1) / STEPS_PER_CYCLE / CYCLES_PER_SECOND,
      frameAt: (seconds) => {
        const timeNs = pulse.startNs + (seconds * CYCLES_PER_SECOND) / frequencyGHz;
        track.valueAsNumber = this.step = Math.round(seconds * CYCLES_PER_SECOND * STEPS_PER_CYCLE);
        track.style.setProperty("--filled", `${(100 * this.step) / lastStep}%`);
        const reading = timeNs < 0 ? "Arriving" : `${formatNumber(timeNs, digits)} ns`;
        track.ariaValueText = this.time.textContent = reading;
        this.clock = {timeNs, text: timeNs < 0 ? "The pulse is arriving" : `t = ${reading}`};
        return fieldAt(pulse, timeNs);
      }
    });
    this.seek(canvas.playback.isPlaying() ? 0 : still);
    this.say(
      pulse.isSettled ? "" : "This antenna has too many resonances to follow, so the picture is rough.",
      "ready"
    );
  }

  private seek(step: number): void {
    this.canvas.playback.seek(step / STEPS_PER_CYCLE / CYCLES_PER_SECOND);
  }

  private say(message: string, state: "working" | "ready" | "failed"): void {
    this.status.textContent = message;
    this.scrubber.hidden = state !== "ready";
    this.bar.dataset.pulse = state;
  }
}

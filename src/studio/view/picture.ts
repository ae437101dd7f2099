// The studio's picture of the wave and its beam, which the Shape tab's tools draw on. It knows what must be solved for it.
import {signal} from "@preact/signals-core";
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import type {SolvedWave, WaveRequest} from "../../components/antenna/full-wave-view.js";
import {type PictureFrame, WaveView} from "../../components/antenna/wave-view.js";
import {button, isNarrowScreen} from "../../components/base/dom.js";
import {type RenderContext, REST_MS} from "../../components/frame/live-figure.js";
import type {Box} from "../../components/plots/label-layout.js";
import {hasParts} from "../../lib/antenna/design.js";
import {windowAround} from "../../lib/fullwave/window.js";
import type {Studio} from "../state/studio.js";

/** Height over width: low where the picture is wide, so that its numbers fit under it. */
const aspectOnScreen = (): number => (isNarrowScreen() ? 0.55 : 0.39);

export class StudioPicture extends WaveView {
  /** Changes when another picture of the same design is wanted. */
  readonly wants = signal(0);
  /** Set while the brush is out, with the map that it wants. */
  painting?: Pick<WaveRequest, "sensitivity">;
  /** Puts the picture on show, for a tool that draws on it. */
  bringUp?: () => void;
  private isClose = false;
  private isDragged = false;
  private changedAt = -Infinity;
  private readonly zoom = button("Zoom in", () => this.setClose(!this.isClose), "zoom");

  constructor(private readonly studio: Studio) {
    super();
    this.surface.append(this.zoom);
    studio.onChangeOf(["design"], (gesture) => {
      if (this.heldWindow) this.sketch(studio.design);
      // One change from a box or a key is solved properly at once; a second soon after is a slider's drag.
      this.isDragged = typeof gesture === "symbol" || (gesture !== undefined && this.hasJustChanged);
      this.changedAt = performance.now();
    });
  }

  get pixelsPerMm(): number {
    return this.frame?.pixelsPerMm.across ?? 1;
  }

  /** The radius of a view with the usual proportions, which is the same on every screen. */
  get spanMm(): number {
    const {design} = this.studio;
    const aspect = design.groundRadiusMm === null ? undefined : 0.6;
    return windowAround(design, {aspect, isClose: this.isClose}).radiusMm;
  }

  /** What is being edited is drawn as it is edited. */
  showSolved(result: SolvedWave, context: RenderContext): void {
    const design = this.heldWindow || this.painting ? this.studio.design : result.design;
    antennaPicture({design, wave: result.wave, series: [result.series[0]]}, {...context, view: this, bothSides: false});
  }

  override cornersOf(frame: PictureFrame): Box[] {
    const {width, height} = frame;
    return [...super.cornersOf(frame), {left: width - 80, right: width, top: height - 40, bottom: height}];
  }

  want(): void {
    this.wants.value = this.wants.peek() + 1;
  }

  setClose(isClose: boolean): void {
    if (isClose === this.isClose) return;
    [this.isClose, this.heldWindow] = [isClose, undefined];
    this.zoom.textContent = isClose ? "Zoom out" : "Zoom in";
    this.want();
  }

  /** While a hand moves, what is slow to solve is solved on a coarse mesh. */
  request(): WaveRequest {
    const {design} = this.studio;
    const isSlow = this.painting !== undefined || hasParts(design) || design.groundRadiusMm !== null;
    return {
      window: this.heldWindow ?? windowAround(design, {aspect: aspectOnScreen(), isClose: this.isClose}),
      ...this.painting,
      draft: isSlow && this.isDragged && this.hasJustChanged
    };
  }

  private get hasJustChanged(): boolean {
    return performance.now() - this.changedAt < REST_MS;
  }
}

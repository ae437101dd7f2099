// The studio's state, with its undo history. Every panel reads it and changes it here.
import {batch, computed, signal} from "@preact/signals-core";
import {afterChange, follow, steady} from "../../components/base/follow.js";
import {isSame} from "../../components/base/same.js";
import {Form, type Inputs} from "../../components/state/form.js";
import {messageOf} from "../../components/base/messages.js";
import {notify, succeeded} from "../../components/frame/notice.js";
import {checkObject, InputError} from "../../lib/antenna/checks.js";
import type {AnyDesign, AnyDesignInput, Design} from "../../lib/antenna/design.js";
import {hasCuts, isCentred} from "../../lib/antenna/feed.js";
import {parseAnyDesign, parseDesign} from "../../lib/antenna/parse-design.js";
import type {Workspace} from "../../components/documents/workspace.js";
import {geometryOf} from "../../lib/fullwave/mesh/geometry.js";
import type {Route} from "../../lib/fabrication/routes.js";
import type {KeptRival} from "../../lib/requirement/lines.js";
import type {Requirement} from "../../lib/requirement/requirement.js";
import {type Making, makingOf, routeOf} from "./making.js";
import {isDrawnFor, type Lines, statedRequirement, unpacked} from "./requirement.js";
import {type Settings, settingsOf} from "./settings.js";
import {explain} from "./design-messages.js";

/** Changes of one gesture are one step of undo: those with the same name in quick succession, or with the same symbol. */
export type Gesture = string | symbol;

type Step = Pick<Workspace, "design" | "pins" | "pinNames" | "overlay" | "reflection"> & {
  /** Only where a file brought its own requirement. */
  lines?: Lines;
};

/** What can be followed. */
type Aspect = keyof Workspace | "made" | "requirement";

const GESTURE_PAUSE_MS = 700;
const MAX_STEPS = 200;

export class Studio {
  readonly settings: Settings;
  /** The name of a field that shows a refused entry. Nothing is judged while there is one. */
  readonly mistake = signal<string>();
  private past: Step[] = [];
  private future: Step[] = [];
  private readonly present;
  private readonly own = computed((): AnyDesign => this.workspace.design);
  private readonly drawn = computed((): Design => (hasCuts(this.opened) ? this.round : (this.round = this.opened)));
  private readonly chosenRoute = steady(() => routeOf(this.settings));
  private readonly outcome = computed((): Making => makingOf(this.design, this.route, this.requirement));
  private readonly parsed = steady(() => statedRequirement(this.settings.wanted.values));
  /** By the requirement that they were tuned for. */
  private readonly rivals = new Map<string, KeptRival[]>();
  private readonly inForce = computed(() => {
    const {stated} = this;
    const isUsable = this.settings.wanted.values.isInForce && !(stated instanceof InputError);
    return isUsable && isDrawnFor(this.design, stated) ? stated : null;
  });
  /** By form, what gives it the workspace's settings. */
  private readonly restorers = new Map<string, () => void>();
  private latest?: {gesture?: Gesture; at: number};
  private refused?: Gesture;

  /** `round` is what the tabs hold until a design for them is opened. */
  constructor(
    workspace: Workspace,
    private round: Design
  ) {
    this.present = signal(workspace);
    this.settings = settingsOf((name, inputs) => this.form(name, inputs));
  }

  get workspace(): Workspace {
    return this.present.value;
  }

  /** The workspace's design, whatever its feed. */
  get opened(): AnyDesign {
    return this.own.value;
  }

  /** As it is drawn and edited in the tabs. While one with cuts is open they are put away, and keep the last that they had. */
  get design(): Design {
    return this.drawn.value;
  }

  /** The object that gets made, as installed, which every figure, number and file is of. */
  get made(): Design {
    return this.outcome.value.design;
  }

  get making(): Making {
    return this.outcome.value;
  }

  get route(): Route {
    return this.chosenRoute.value;
  }

  /** What the form states, or why its lines disagree. */
  get stated(): Requirement | InputError {
    return this.parsed.value;
  }

  /** What the design is judged by, if anything. */
  get requirement(): Requirement | null {
    return this.inForce.value;
  }

  /** A design as its file holds it: with what it is judged by. */
  asSaved(design: Design): Design {
    return this.requirement ? parseDesign({...design, requirement: this.withRivals(this.requirement)}) : design;
  }

  keepRivals(wanted: Requirement, rivals: KeptRival[]): void {
    this.rivals.set(JSON.stringify(wanted), rivals);
  }

  /** With any that were tuned for it, so that nothing tunes them again. */
  withRivals(wanted: Requirement): Requirement {
    const rivals = this.rivals.get(JSON.stringify(wanted));
    return rivals ? {...wanted, rivals} : wanted;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Calls `listener` after each change to one of `aspects`. */
  onChangeOf(aspects: Aspect[], listener: (gesture?: Gesture) => void): void {
    afterChange(this.readerOf(aspects), () => listener(this.latest?.gesture));
  }

  /** Calls `show` now, and after each change to one of `aspects`. */
  follow(aspects: Aspect[], show: () => void): void {
    follow(this.readerOf(aspects), () => show());
  }

  /** Throws an InputError, and changes nothing, for a design that cannot be built. A requirement that it keeps goes to the form. */
  edit(input: AnyDesignInput, gesture?: Gesture): void {
    const {design, lines, rivals} = unpacked(parseAnyDesign(input), this.settings.wanted.values);
    if (isCentred(design)) geometryOf(design);
    succeeded();
    const wanted = lines && statedRequirement(lines);
    if (rivals?.length && wanted && !(wanted instanceof InputError)) this.keepRivals(wanted, rivals);
    if (lines || !isSame(design, this.opened)) this.change({design, lines}, gesture);
  }

  /** For a design that is already an object to make, such as a pin or a rival. */
  editAsMade(design: Design): void {
    batch(() => {
      this.edit(design);
      this.settings.making.set("route", "as-drawn");
    });
  }

  /** An edit with no input to show a refusal beside. That becomes a notice, once in a drag. */
  attempt(design: AnyDesign, gesture?: Gesture): void {
    try {
      this.edit(design, gesture);
    } catch (error) {
      const isRepeat = typeof gesture === "symbol" && gesture === this.refused;
      if (!isRepeat) notify(explain(error, {design}), {problem: true});
      this.refused = gesture;
    }
  }

  change(parts: Partial<Step>, gesture?: Gesture): void {
    const at = performance.now();
    const isAgain = gesture !== undefined && gesture === this.latest?.gesture;
    const continues = isAgain && (typeof gesture === "symbol" || at - (this.latest?.at ?? 0) < GESTURE_PAUSE_MS);
    if (!continues && this.past.push(this.stepBefore(parts)) > MAX_STEPS) this.past.shift();
    this.future = [];
    this.latest = {gesture, at};
    this.set(parts);
  }

  /** Takes over a whole workspace, with a fresh history. */
  open(workspace: Workspace): void {
    [this.past, this.future, this.latest] = [[], [], undefined];
    batch(() => {
      this.present.value = {...workspace};
      for (const restore of this.restorers.values()) restore();
    });
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  /** A form whose values are kept with the workspace under `name`. */
  form<Values extends object>(name: string, inputs: Inputs<Values>): Form<Values> {
    const form = new Form(inputs);
    const restore = (): void => {
      try {
        form.reset(checkObject(name, this.workspace.settings[name] ?? {}, Object.keys(inputs)) as Partial<Values>);
      } catch (error) {
        notify(`A saved setting cannot be used: ${messageOf(error)}.`, {problem: true});
      }
    };
    restore();
    this.restorers.set(name, restore);
    form.onChange(() => {
      const changes = form.changes();
      if (isSame(changes, this.workspace.settings[name] ?? {})) return;
      this.set({settings: {...this.workspace.settings, [name]: changes}});
    });
    return form;
  }

  private readerOf(aspects: Aspect[]): () => unknown {
    const signals = aspects.map((aspect) =>
      aspect === "made"
        ? this.outcome
        : computed(() => (aspect === "requirement" ? this.requirement : this.workspace[aspect]))
    );
    return () => signals.map(({value}) => value);
  }

  private stepBefore({lines}: Partial<Step>): Step {
    const {design, pins, pinNames, overlay, reflection} = this.workspace;
    return {design, pins, pinNames, overlay, reflection, lines: lines && this.settings.wanted.values};
  }

  private travel(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (!step) return;
    to.push(this.stepBefore(step));
    this.latest = undefined;
    this.set(step);
  }

  private set({lines, ...parts}: Partial<Workspace & Step>): void {
    batch(() => {
      if (lines) this.settings.wanted.reset(lines);
      this.present.value = {...this.workspace, ...parts};
    });
  }
}

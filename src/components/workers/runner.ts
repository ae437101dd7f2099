/** An answer that comes within this time feels immediate. */
export const MOMENT_MS = 150;

export interface RunnerOptions<Values, Result> {
  compute: (values: Values, context: {signal: AbortSignal}) => Result | Promise<Result>;
  /** Gets the values that this result was computed for. */
  onResult: (result: Result, values: Values) => void;
  onError: (error: unknown) => void;
  /** A run has taken longer than a moment. */
  onSlow: () => void;
}

/**
 * Runs one computation at a time, at most once a frame, always on the latest values.
 * A run that is overtaken may still land within a moment, which keeps a drag fluid; after that it is aborted and dropped.
 */
export class Runner<Values, Result> {
  private waiting?: {values: Values};
  private running?: {controller: AbortController; isSlow: boolean; done: Promise<void>};
  private hasUsedFrame = false;
  private isActive = false;

  constructor(private readonly options: RunnerOptions<Values, Result>) {}

  /** Whether values are waiting that no run has started on. */
  get isBehind(): boolean {
    return this.waiting !== undefined;
  }

  request(values: Values): void {
    this.waiting = {values};
    if (this.running?.isSlow) this.running.controller.abort();
    this.schedule();
  }

  /** Requests wait until the runner is active. */
  setActive(isActive: boolean): void {
    this.isActive = isActive;
    this.schedule();
  }

  /** Catches up now, active or not. A synchronous computation is done before this returns. */
  async finish(): Promise<void> {
    for (this.start(); this.running; this.start()) await this.running.done;
  }

  /** A run starts as soon as the present event is handled, unless one has already started in this frame. */
  private schedule(): void {
    if (!this.isActive || !this.waiting || this.running || this.hasUsedFrame) return;
    this.hasUsedFrame = true;
    queueMicrotask(() => this.isActive && this.start());
    requestAnimationFrame(() => {
      this.hasUsedFrame = false;
      this.schedule();
    });
  }

  private start(): void {
    if (!this.waiting || this.running) return;
    const {values} = this.waiting;
    this.waiting = undefined;
    const controller = new AbortController();
    try {
      const result = this.options.compute(values, {signal: controller.signal});
      if (result instanceof Promise)
        this.running = {controller, isSlow: false, done: this.land(result, values, controller)};
      else this.options.onResult(result, values);
    } catch (error) {
      this.options.onError(error);
    }
  }

  private async land(promise: Promise<Result>, values: Values, controller: AbortController): Promise<void> {
    const timer = setTimeout(() => {
      if (this.running) this.running.isSlow = true;
      if (this.waiting) controller.abort();
      this.options.onSlow();
    }, MOMENT_MS);
    try {
      const result = await promise;
      if (!controller.signal.aborted) this.options.onResult(result, values);
    } catch (error) {
      if (!this.waiting) this.options.onError(error);
    } finally {
      clearTimeout(timer);
      this.running = undefined;
      this.schedule();
    }
  }
}

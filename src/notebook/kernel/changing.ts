/** A value that changes, for the runtime to follow. */
export class Changing<Value> {
  private wakers: (() => void)[] = [];

  constructor(public value: Value) {}

  set(value: Value): void {
    if (value === this.value) return;
    this.value = value;
    for (const wake of this.wakers.splice(0)) wake();
  }

  /** The value now and after each change. A slow reader gets only the latest. */
  *values(): Generator<Value | Promise<Value>> {
    let seen = this.value;
    const latest = (): Value => (seen = this.value);
    yield seen;
    for (;;) yield seen === this.value ? new Promise<void>((wake) => this.wakers.push(wake)).then(latest) : latest();
  }
}

// Some solves take longer than a frame. While a reader looks at such a figure, the places that its sliders can reach are
// solved, nearest first, so that a drag finds its answers waiting.
import type {Inputs} from "../state/form.js";
import type {RunnerOptions} from "../workers/runner.js";

/** Longer than the gaps in a drag. */
const REST_MS = 150;

/** After each rest. A slow machine then has only the nearer answers. */
const BUDGET_MS = 6000;

/** Figures share one worker, so a change to any of them holds back all. */
let restsAt = 0;

export const holdBackSolvingAhead = (): void => void (restsAt = performance.now() + REST_MS);

async function untilRest(): Promise<void> {
  while (performance.now() < restsAt) await new Promise((resolve) => setTimeout(resolve, restsAt - performance.now()));
}

/** The values that differ from these in one slider, by how far along its track it must move. */
function withinOneDrag<Values extends object>(inputs: Partial<Inputs<Values>>, values: Values): Values[] {
  const moves = (Object.keys(inputs) as (keyof Values)[]).flatMap((key) =>
    (inputs[key]?.stopsFrom?.(values[key]) ?? []).map(({value, away}) => ({values: {...values, [key]: value}, away}))
  );
  return moves.sort((a, b) => a.away - b.away).map((move) => move.values);
}

export class SolvingAhead<Values extends object, Result> {
  private answers = new Map<string, Promise<Result>>();
  private round?: symbol;

  /** `solve` must depend on its values alone, until `forget` is called. */
  constructor(
    private readonly solve: RunnerOptions<Values, Result>["compute"],
    private readonly inputs: Partial<Inputs<Values>>
  ) {}

  readonly compute = (values: Values, context: {signal: AbortSignal}): Promise<Result> => {
    const {answers} = this;
    const key = JSON.stringify(values);
    if (!answers.has(key)) {
      const answer = (async () => this.solve(values, context))();
      answer.catch(() => answers.delete(key));
      answers.set(key, answer);
    }
    return answers.get(key) as Promise<Result>;
  };

  /** Takes the place of the last round, and drops the answers that one drag can no longer reach. */
  async startFrom(values: Values): Promise<void> {
    const round = (this.round = Symbol());
    holdBackSolvingAhead();
    await untilRest();
    if (round !== this.round) return;
    const reachable = withinOneDrag(this.inputs, values);
    const keys = new Set([values, ...reachable].map((each) => JSON.stringify(each)));
    for (const key of this.answers.keys()) if (!keys.has(key)) this.answers.delete(key);
    const {signal} = new AbortController();
    const endsAt = performance.now() + BUDGET_MS;
    for (const next of reachable) {
      await this.compute(next, {signal}).catch(() => {}); // a refusal is shown if the reader goes there
      await untilRest();
      if (round !== this.round || performance.now() > endsAt) return;
    }
  }

  forget(): void {
    [this.answers, this.round] = [new Map(), undefined];
  }
}

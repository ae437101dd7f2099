// FileAttachment for the book's own data, which the page hands in on request.
import {autoType, csvParse} from "d3";
import type {Command, Report} from "../protocol.js";

type Delivery = Extract<Command, {type: "file"}>;

export class Files {
  private readonly requests = new Map<string, {arrival: Promise<Delivery>; deliver: (file: Delivery) => void}>();

  constructor(private readonly send: (report: Report) => void) {}

  readonly attach = (path: string): object => {
    const name = String(path).replace(/^\.?\//, "");
    const text = async (): Promise<string> => await this.read(name);
    return {
      name: name.split("/").at(-1),
      text,
      json: async () => JSON.parse(await text()),
      csv: async ({typed = false} = {}) => (typed ? csvParse(await text(), autoType) : csvParse(await text()))
    };
  };

  deliver(file: Delivery): void {
    this.requests.get(file.name)?.deliver(file);
    if (file.text === undefined) this.requests.delete(file.name); // so that running the cell again asks again
  }

  private async read(name: string): Promise<string> {
    if (!this.requests.has(name)) {
      let deliver!: (file: Delivery) => void;
      this.requests.set(name, {arrival: new Promise((resolve) => (deliver = resolve)), deliver});
      this.send({type: "file", name});
    }
    const {text, problem} = (await this.requests.get(name)?.arrival) ?? {};
    if (text === undefined) throw new Error(problem);
    return text;
  }
}

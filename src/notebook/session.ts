// The running of a notebook's code cells. Nothing runs until `start`.
import {asSentence, messageOf} from "../components/base/messages.js";
import {notify} from "../components/frame/notice.js";
import type {BookData, Shelf} from "./book-data.js";
import type {CodeCell} from "./code-cell.js";
import type {Command, Report} from "./protocol.js";
import {Sandbox} from "./sandbox.js";

export interface SessionOptions {
  data: BookData;
  presets: Shelf["presets"];
  cells(): CodeCell[];
  width(): number;
  onChange(): void;
}

export class Session {
  private sandbox?: Sandbox;
  /** Whether these cells ran and were then stopped. */
  wasStopped = false;

  constructor(private readonly options: SessionOptions) {}

  get isLive(): boolean {
    return this.sandbox !== undefined;
  }

  get isBusy(): boolean {
    return this.options.cells().some(({state}) => state === "waiting" || state === "running");
  }

  /** Runs every cell afresh. */
  start(): void {
    const {data, presets, cells, width} = this.options;
    this.sandbox?.close();
    this.sandbox = new Sandbox({
      script: data.text("data/notebook-kernel.txt"),
      onReport: (report) => this.take(report),
      onFailure: (error) => {
        this.stop();
        notify(asSentence(`The cells have stopped: ${messageOf(error)}`), {problem: true});
      }
    });
    this.send({type: "presets", presets});
    this.send({type: "width", width: width()});
    for (const cell of cells()) this.define(cell);
    this.options.onChange();
  }

  stop(): void {
    this.wasStopped = this.isLive;
    this.sandbox?.close();
    this.sandbox = undefined;
    for (const cell of this.options.cells()) {
      if (cell.state === "running") cell.show(undefined, {message: "Stopped here.", isInherited: true});
      else if (cell.state === "waiting") cell.show(undefined);
      cell.output.freeze();
    }
    this.options.onChange();
  }

  /** Runs a cell and those that depend on it. One that is still running may never end, so then all start afresh. */
  run(cell: CodeCell): void {
    if (!this.isLive || cell.state === "running") return this.start();
    this.define(cell);
    this.options.onChange();
  }

  /** For a cell that has left the notebook. */
  forget(cell: CodeCell): void {
    if (cell.state === "running") return this.start();
    this.send({type: "remove", cell: cell.id});
    this.options.onChange();
  }

  send(command: Command): void {
    this.sandbox?.send(command);
  }

  private define(cell: CodeCell): void {
    this.send({type: "define", cell: cell.id, source: cell.send()});
  }

  private take(report: Report): void {
    if (report.type === "file") return this.handIn(String(report.name));
    const cell = this.options.cells().find(({id}) => id === report.cell);
    if (report.type === "output") return cell?.output.add(report.output);
    if (cell && report.members) cell.members = report.members;
    cell?.show(report.state, report.error);
    this.options.onChange();
  }

  private handIn(name: string): void {
    const {sandbox} = this;
    this.options.data.text(name).then(
      (text) => sandbox?.send({type: "file", name, text}),
      (error) => sandbox?.send({type: "file", name, problem: messageOf(error)})
    );
  }
}

// Where readers' code runs: a worker, so that it can be stopped and has no page, started by a frame that has no origin,
// so that it has no storage, under a policy that allows no request.
import {type Command, OUTPUT_LIMITS, type Report} from "./protocol.js";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** Takes the kernel's script and two ports: one for the worker, and one on which to say that it did not start. */
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({source, data, ports: [toPage, onFailure]}) => {
  if (source !== parent) return;
  try {
    window.worker = new Worker(URL.createObjectURL(new Blob([data], {type: "text/javascript"})));
    worker.onerror = ({message}) => onFailure.postMessage(message);
    worker.postMessage(null, [toPage]);
  } catch ({message}) {
    onFailure.postMessage(message);
  }
};
</script>`;

export interface SandboxOptions {
  script: Promise<string>;
  onReport(report: Report): void;
  onFailure(error: unknown): void;
}

export class Sandbox {
  private readonly frame = document.createElement("iframe");
  private readonly reports = new MessageChannel();
  private readonly failures = new MessageChannel();
  private isClosed = false;

  constructor({script, onReport, onFailure}: SandboxOptions) {
    const fail = (error: unknown): void => void (this.isClosed || onFailure(error));
    this.failures.port1.onmessage = ({data}) => fail(new Error(data ?? "this browser did not start them"));
    this.reports.port1.onmessage = ({data}) => {
      if (this.isClosed) return;
      try {
        if (typeof data !== "string" || data.length > 2 * OUTPUT_LIMITS.length) throw new Error("a cell sent too much");
        onReport(JSON.parse(data));
      } catch (error) {
        fail(error);
      }
    };
    this.frame.setAttribute("sandbox", "allow-scripts");
    Object.assign(this.frame, {srcdoc: FRAME, hidden: true, title: "The notebook's sandbox"});
    const loaded = new Promise((resolve) => this.frame.addEventListener("load", resolve, {once: true}));
    document.body.append(this.frame);
    Promise.all([script, loaded]).then(
      ([text]) => this.frame.contentWindow?.postMessage(text, "*", [this.reports.port2, this.failures.port2]),
      fail
    );
  }

  /** Commands wait in the port until the kernel has started. */
  send(command: Command): void {
    this.reports.port1.postMessage(command);
  }

  /** A worker ends with the frame that started it, whatever it is doing. */
  close(): void {
    this.isClosed = true;
    this.reports.port1.close();
    this.failures.port1.close();
    this.frame.remove();
  }
}

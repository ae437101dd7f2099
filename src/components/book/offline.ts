// The page's side of the offline copy: the footer's button, and the offer of a new edition.
import {asSentence, messageOf} from "../base/messages.js";
import {announce} from "../state/news.js";
import {askToKeepStorage} from "../state/store.js";
import type {OfflineReport} from "./offline-worker.js";
import {editionOf, SITE_ROOT} from "./pages.js";

/** Names the caches, and the channel on which the worker reports. */
const FAMILY = `dswa ${SITE_ROOT.href} `;

const LABELS = {absent: "Save for offline use", saved: "Saved for offline use"};

const SAFARI = "Safari clears the copy after a week without a visit, so look at this button before you travel.";

/** A worker's reason for failing may arrive after the news that it failed, or never if the browser ended it. */
const WAIT_FOR_REASON_MS = 3000;

/** Not one that belongs to a site above this one's folder. */
async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const found = await navigator.serviceWorker?.getRegistration(SITE_ROOT).catch(() => undefined);
  return found?.scope === SITE_ROOT.href ? found : undefined;
}

/** Whether a worker is there to serve this edition, and every file that it saved is still in its cache. */
async function isSaved(): Promise<boolean> {
  if (!(await ownRegistration())?.active) return false;
  const cacheName = FAMILY + editionOf(document);
  const list = await caches.match(new URL("saved-files.json", SITE_ROOT), {cacheName});
  if (!list) return false;
  const held = new Set((await (await caches.open(cacheName)).keys()).map(({url}) => url));
  return ((await list.json()) as string[]).every((url) => held.has(url));
}

/** Resolves to whether a worker got to one of `states` rather than failing. */
const reaches = (worker: ServiceWorker, ...states: ServiceWorkerState[]): Promise<boolean> =>
  new Promise((resolve) => {
    const look = (): void => {
      if (worker.state === "redundant" || states.includes(worker.state)) resolve(worker.state !== "redundant");
    };
    worker.addEventListener("statechange", look);
    look();
  });

function onReport(listener: (report: OfflineReport) => void): () => void {
  const channel = new BroadcastChannel(FAMILY);
  channel.onmessage = ({data}) => listener(data);
  return () => channel.close();
}

export async function offerOffline(button: HTMLButtonElement): Promise<void> {
  let isSaving = false;
  const refresh = async (): Promise<boolean> => {
    const isWhole = await isSaved();
    if (!isSaving) button.textContent = isWhole ? LABELS.saved : LABELS.absent;
    return isWhole;
  };
  button.addEventListener("click", async () => {
    if (isSaving) return;
    if (await refresh()) {
      const run = (): void => void remove().then(refresh);
      return announce(`The whole site is saved in this browser. ${SAFARI}`, {action: {label: "Remove the copy", run}});
    }
    isSaving = true;
    try {
      await save((share) => (button.textContent = `Saving… ${Math.floor(100 * share)} %`));
      announce(`Saved. Every page now opens at its usual address without a network. ${SAFARI}`);
    } catch (error) {
      announce(asSentence(`The site is not saved: ${messageOf(error)}`), {problem: true});
    }
    isSaving = false;
    await refresh();
  });
  await refresh();
  const registration = await ownRegistration();
  if (registration?.active) watchForEditions(registration);
}

async function save(onProgress: (share: number) => void): Promise<void> {
  if (!editionOf(document)) throw new Error("this is a preview, and only a built site can be");
  if (!isSecureContext) throw new Error("browsers allow that only over HTTPS, or from localhost");
  if (!navigator.serviceWorker)
    throw new Error("this browser does not allow it, perhaps because the window is private");
  let giveReason: (reason: string) => void;
  const reason = new Promise<string>((resolve) => (giveReason = resolve));
  const stopListening = onReport((report) => {
    if ("share" in report) onProgress(report.share);
    if ("failure" in report) giveReason(report.failure);
  });
  try {
    onProgress(0);
    void askToKeepStorage();
    // Each save has an address of its own. Otherwise the browser revives a worker just removed, without its files.
    const script = new URL(`offline-worker.js?saved=${Date.now()}`, SITE_ROOT);
    const registration = await navigator.serviceWorker.register(script, {updateViaCache: "none"}).catch(() => {
      throw new Error("the host could not be reached, or the browser refused");
    });
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    // Beside a worker that has lost files, the new one fills the cache again and then waits.
    const isRepair = registration.active !== null;
    if (!worker || !(await reaches(worker, isRepair ? "installed" : "activating", "activated"))) {
      setTimeout(() => giveReason("the browser refused"), WAIT_FOR_REASON_MS);
      throw new Error(`${await reason}; try again later`);
    }
    if (!isRepair) watchForEditions(registration);
    else if (!(await isSaved())) offerUpdate(worker);
  } finally {
    stopListening();
  }
}

async function remove(): Promise<void> {
  await (await ownRegistration())?.unregister();
  for (const name of await caches.keys()) if (name.startsWith(FAMILY)) await caches.delete(name);
  announce("The offline copy is removed. Your work is as it was.");
}

/** The browser looks for a new edition by itself, and saves it beside the one in use. */
function watchForEditions(registration: ServiceWorkerRegistration): void {
  const offer = async (worker: ServiceWorker | null): Promise<void> => {
    if (!worker || worker.scriptURL !== registration.active?.scriptURL) return; // a repair has another address
    if (await reaches(worker, "installed")) offerUpdate(worker);
  };
  registration.addEventListener("updatefound", () => offer(registration.installing));
  if (registration.active) void offer(registration.installing ?? registration.waiting);
}

function offerUpdate(worker: ServiceWorker): void {
  const action = {label: "Update", run: () => void update(worker)};
  announce("A new edition of the book is saved and ready. Your work carries over.", {action, lasting: true});
}

async function update(worker: ServiceWorker): Promise<void> {
  const stopListening = onReport((report) => {
    if (!("otherTabs" in report)) return;
    const action = {label: "Update", run: () => worker.postMessage("update")};
    announce("Close the book's other tabs first, so that none of them mixes two editions.", {action, lasting: true});
  });
  worker.postMessage("update");
  const isUpdated = await reaches(worker, "activated");
  stopListening();
  if (!isUpdated) return;
  location.reload();
}

// What the book's one design asks of every live figure. Each check gives the controls that break it.

/** Each control, brought to the foot of the screen, must leave most of the room above it to its picture. */
export const controlsAwayFromPicture = (page) =>
  page.$$eval(".figure .live", (figures) =>
    figures.flatMap((live) => {
      const opener = live.querySelector(".live-foot > .opener[aria-expanded=false]");
      opener?.click();
      const away = [...live.querySelectorAll(".controls > :not([hidden]), .presets")].filter((control) => {
        control.scrollIntoView({block: "end"});
        const [picture, own] = [live.querySelector(".live-stage"), control].map((part) => part.getBoundingClientRect());
        const shown = Math.min(picture.bottom, own.top) - Math.max(picture.top, 0);
        return shown < Math.min(picture.height, innerHeight / 2) - 1;
      });
      opener?.click();
      return away.map((control) => `${live.closest(".figure").id}: ${control.textContent.trim()}`);
    })
  );

/** Runs in the page. A slider that only changes the view, and so leaves the figure's summary alone, need not change its data. */
async function slidersMissedIn(live) {
  const until = async (isDone) => {
    do await new Promise(requestAnimationFrame);
    while (!isDone());
  };
  const settled = () => until(() => /ready|failed/.test(live.dataset.state));
  async function read() {
    const {createObjectURL} = URL;
    const file = await new Promise((resolve) => {
      URL.createObjectURL = (blob) => (resolve(blob), createObjectURL(blob));
      [...live.querySelectorAll(".menu button")].find(({textContent}) => textContent === "Download CSV").click();
    });
    URL.createObjectURL = createObjectURL;
    return {csv: await file.text(), summary: live.querySelector(".live-summary").textContent};
  }

  live.scrollIntoView();
  await settled();
  const missed = [];
  let before = await read();
  for (const track of live.querySelectorAll(".live-main > .controls > :not([hidden]) input[type=range]")) {
    track.valueAsNumber += track.valueAsNumber > 0.3 ? -0.17 : 0.17;
    track.dispatchEvent(new Event("input"));
    await settled();
    const after = await read();
    if (after.csv === before.csv && after.summary !== before.summary)
      missed.push(`${live.closest(".figure").id}: ${track.ariaLabel}`);
    before = after;
  }
  return missed;
}

/** Leaves the sliders moved. */
export async function slidersMissingFromData(page) {
  const missed = [];
  for (const live of await page.locator(".figure .live:visible:has(input[type=range])").all())
    missed.push(...(await live.evaluate(slidersMissedIn)));
  return missed;
}

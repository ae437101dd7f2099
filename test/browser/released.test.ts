// Links of the kinds that releases gave out still arrive, with their inputs.
import {expect, test} from "vitest";
import {figureOn, openMore, openPage} from "./site.js";

const valueOf = (scope, name) => scope.getByRole("textbox", {name}).inputValue();

test("a formula in e0 opens in e1", async () => {
  const {page, problems} = await openPage(
    "chapter-3.html?inputs=1.q1ZKLSxNLMnMz9MtSSxILSpWsqpWykksV7JSSssvyi3NSVTSgbOslAwVtBU0Ug0UdBUMNRW0FDQMgawKzTgjoKKM1Mz0jBLfXCUrQ3M949paAA.d40b622a#equation-tapers"
  );
  const figure = await figureOn(page, "equation-tapers");
  expect(await valueOf(figure, "formula")).toBe("1 + (e1 - 1) * (1 - x)^2");
  await openMore(figure);
  expect(await valueOf(figure, "Slab height")).toBe("17.3");
  expect(await page.locator(".notice, .message:not(:empty)").allInnerTexts()).toEqual([]);
  expect(problems).toEqual([]);
});

test("a figure that became cells takes its input under the old key", async () => {
  const {page} = await openPage(
    "chapter-2.html?inputs=1.q1YqysxL1y3PTCnJULKqVipLzClNVbIyNdQzq60FAA.97cb55c4#ring-width"
  );
  await expect.poll(() => page.locator("#ring-width input[type=number]").first().inputValue()).toBe("51.6");
});

test("a heading that was reworded keeps its old anchor", async () => {
  const {page} = await openPage("chapter-2.html#2-letting-the-wave-go");
  const heading = page.getByRole("heading", {name: "A taper removes the reflection"});
  await expect.poll(async () => Math.abs((await heading.boundingBox()).y)).toBeLessThan(300);
});

test.each([
  ["3-where-the-simulated-world-ends", "radiation-boundary"],
  ["4-the-wedge", "wedge-images"]
])("chapter 2's section #%s opens the note that took its place", async (anchor, id) => {
  const {page} = await openPage(`chapter-2.html#${anchor}`);
  const isInView = (figure) => figure.checkVisibility() && Math.abs(figure.getBoundingClientRect().top) < innerHeight;
  await expect.poll(() => page.locator(`#${id}`).evaluate(isInView)).toBe(true);
});

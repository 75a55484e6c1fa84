// The game of a formula, and games on infinite processes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { comparison, hashOf, shoot, visit } from "./session.js";

const bag = "Bag = in.(Bag | 'out.0); Two = in.One; One = in.'out.One + 'out.Two;";

test("a formula's game is won by a loop, undone, and lost as the attacker", async (t) => {
  const formula = "max X. min Y. <a>X or <-a>Y";
  const check = { relation: "", left: "P", right: "", formula };
  const hash = hashOf("P = b.P + c.Q + d.0; Q = a.P;", check);
  const { page, view, sees, press, control } = await visit(t, { hash });
  await press("Run");
  await press("Play the game");
  await sees(/You lose\. .*through X, a greatest .*P satisfies the formula/);
  await control("You are").selectOption("defender");
  await press("New game");
  await press("<-a>Y");
  await press(/^b /); // which goes round a least fixed point, and so proves nothing
  await press("<-a>Y");
  await press(/^d /);
  await press("<a>X");
  await sees(/You lose\. The defender has no step.*with better play you would have won/);
  await press("Undo");
  await sees("Choose a part that holds.");
  await press("Undo");
  await sees("Choose a step");
  await press("Hint");
  assert.match(await view.locator(".choices:visible").innerText(), /still win.*wins.*loses/s);
  await shoot(page, "HML-game");
  await page.setViewportSize({ width: 390, height: 844 });
  await press("Hide editor");
  await shoot(page, "HML-game-phone");
  await press(/^c /);
  await press("<a>X");
  await press(/^a /);
  await sees(/You win\. .*through X/);
});

test("a formula is played on an infinite process", async (t) => {
  const { view, sees, open, press, control } = await visit(t, { hash: hashOf(bag) });
  await sees("No mistakes.");
  await open("Games");
  await control("Game").selectOption({ label: "HML formula" });
  await control("You are").selectOption("defender");
  await view.getByRole("textbox", { name: "Formula" }).fill("AG ['out]['out]ff");
  await press("New game");
  await sees(/You lose\. Play has come to ff.*Bag does not satisfy/);
});

test("infinite processes are explored as they are played", async (t) => {
  const hash = hashOf(bag, comparison("Bag", "Two"));
  const { page, sees, open, press, control } = await visit(t, { hash });
  await sees("No mistakes.");
  await open("Games");
  await press("New game");
  for (const rounds of [3, 2, 1]) {
    await sees(`Round ${4 - rounds}.`);
    await press("Hint");
    if (rounds === 1) await shoot(page, "Infinite-game");
    await press(new RegExp(`wins within ${rounds}`));
  }
  await sees(/You win\. .*Bag and Two are not weakly bisimilar/);
  await control("Right").fill("Bag");
  await press("New game");
  await press(/^Bag: in/);
  await sees("Round 2.");
  await press(/^Bag: 'out/);
  await sees("Round 3."); // the first position again, which is not known to be safe
  await press("Hint");
  await sees("no win in sight");
});

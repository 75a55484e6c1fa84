// Models with data, in a real browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { coloured, comparison, hashOf, visit } from "./session.js";

const queues = `const Room = 2;
type Colour = {red, blue};
fun last(s) = s[len(s)-1 * 1]; // the newest
Queue(held) = if len(held) < Room then put(c: Colour).Queue(held ++ [c])
            + if held != [] then 'get(head(held)).Queue(tail(held));
Stack(held) = if len(held) < Room then put(c: Colour).Stack([c] ++ held)
            + if held != [] then 'get(head(held)).Stack(tail(held));
`;

const countdown = "Count(n) = tick.'share(6 / n).Count(n - 1);\nImpl = Count(1);";

test("names in expressions are coloured by their declarations", async (t) => {
  const { page, sees } = await visit(t, { hash: hashOf(queues) });
  await sees("No mistakes.");
  assert.deepEqual(await coloured(page, "keyword"), ["const", "type", "fun", "if", "then"]);
  assert.deepEqual(await coloured(page, "constant"), ["Room"]);
  assert.deepEqual(await coloured(page, "symbol"), ["red", "blue"]);
  assert.deepEqual(await coloured(page, "function"), ["last", "len", "head", "tail"]);
  assert.deepEqual(await coloured(page, "comment"), ["// the newest"]);
});

test("completion offers what may stand at the cursor", async (t) => {
  const { page, editor, sees } = await visit(t, { hash: hashOf(queues) });
  await editor.press("ControlOrMeta+End");
  /** @type {[typed: string, offered: RegExp][]} */
  const steps = [
    ["P(count) = Sta", /Stack.*process\(held\)/],
    ["([2 * cou", /count.*variable/],
    ["-Roo", /Room.*constant/],
    [", blu", /blue.*symbol/],
    ["] ++ remo", /remove.*function\(list, value\)/],
  ];
  for (const [typed, offered] of steps) {
    await page.keyboard.type(typed);
    await page.getByRole("option", { name: offered }).click();
  }
  await page.keyboard.type("([], 0));");
  await sees("P(count) = Stack([2 * count-Room, blue] ++ remove([], 0));");
});

test("a call is explored, checked, replayed and played", async (t) => {
  const hash = hashOf(queues, comparison("Queue([])", "Stack([])"));
  const { sees, press, open, control } = await visit(t, { hash });
  await press("Run");
  await sees("Queue([]) and Stack([]) are not weakly bisimilar.");
  await press("Replay on both sides");
  await sees("At the start.");
  await press("To the end");
  await sees(/Both do put\((red|blue)\)\. Now .* can do 'get\(/);
  await press("Close the replay");
  await control("Process").fill("Queue([blue])");
  await press("Explore");
  await press(/^put\(red\) Queue\(\[blue, red\]\)/);
  await press(/^'get\(blue\) Queue\(\[red\]\)/);
  await sees("put(red) · 'get(blue)");
  await open("Checks");
  await press("Play the game");
  await sees("Round 1.");
  await press("Hint");
  await press(/put\(red\).*wins within 3/);
  await sees("Round 2.");
});

test("a check that reaches a mistake marks it until the next edit", async (t) => {
  const hash = hashOf(countdown, comparison("Impl", "Count(2)"));
  const { page, editor, sees, press, view } = await visit(t, { hash });
  await sees("No mistakes.");
  await press("Run");
  await page.getByRole("button", { name: "Mistake on line 1" }).waitFor();
  assert.match(await view.getByRole("status").innerText(), /line 1.*Count\(0\).*'share\(6\)/s);
  assert.equal(await page.locator(".cm-lintRange-error").innerText(), "/");
  await editor.press("Enter");
  await sees("No mistakes.");
});

test("the explorer shows the run to a mistake", async (t) => {
  const { page, sees, open } = await visit(t, { hash: hashOf(countdown) });
  await sees("No mistakes.");
  await open("Explorer");
  await sees("This run leads there:");
  const told = await page.getByRole("alert").innerText();
  assert.match(told, /line 1: division by zero.*Count\(0\).*\n {2}'share\(6\) {2}Count\(0\)/s);
});

test("a protocol opens from the menu with its check", async (t) => {
  const { page, sees, press } = await visit(t);
  await page.getByRole("combobox", { name: /Examples/ }).selectOption({ label: "brp.ccs" });
  await sees("bounded retransmission");
  await press("Run");
  await sees("Impl and Spec are weakly bisimilar.");
});

// pseuCo's CCS, in a real browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { coloured, comparison, hashOf, shoot, visit } from "./session.js";

const line = `range Bit := 0..1 (* a (* nested *) comment *)
Cell[left, right] := left?x:Bit.right!x.Cell[left, right] # one place
Job[n] := when (n > 0 && true) say(n)!"go"^n.i.1; done!
(Cell[put, mid] | Cell[mid, get]) \\ {mid}
`;

test("a model is coloured, checked, explored and played", async (t) => {
  const hash = hashOf(line, comparison("main", "Cell[put, get]"));
  const { page, sees, press, open } = await visit(t, { hash });
  await sees("No mistakes.");
  await page.locator(".cm-content .keyword", { hasText: "range" }).waitFor();
  assert.deepEqual(await coloured(page, "keyword"), ["range", "when", "true", "i", "1"]);
  assert.deepEqual(await coloured(page, "output"), ["right!", "say", "!", "done!"]);

  await press("Run");
  await sees("are not weakly bisimilar");
  await press(/^Replay/);
  await sees("At the start.");
  await press("To the end");
  await sees(/can do put\?[01]/);
  await shoot(page, "pseuco-replay");

  await open("Explorer");
  await sees("Cell[put, mid] | Cell[mid, get]");
  await shoot(page, "pseuco-explorer");

  await open("Games");
  await press("New game");
  await sees(/put\?[01]/);
  await shoot(page, "pseuco-game");
});

// A transition's derivation by the rules of CCS.
import assert from "node:assert/strict";
import { test } from "node:test";
import { comparison, hashOf, shoot, visit } from "./session.js";

// Two handshakes lead from the same state to the same state.
const grove = `Tree = 'plum.Tree + 'pear.Tree;
Picker = plum.walk.Picker + fruit.walk.Picker;
Grove = (Tree | Picker[pear/fruit]) \\ {plum, pear};`;

for (const [screen, viewport] of Object.entries({
  laptop: { width: 1366, height: 768 },
  phone: { width: 390, height: 844 },
})) {
  test(`a move opens as its derivation on a ${screen}`, async (t) => {
    const user = await visit(t, { hash: hashOf(grove, comparison("Grove", "Grove")), viewport });
    await user.sees("No mistakes.");
    await user.open("Explorer");
    await user.press(/^Derive τ.*pear/);
    const derivation = user.view.getByRole("region", { name: "Derivation" });
    await derivation.waitFor();
    const rules = await derivation.locator(".rule b").allTextContents();
    assert.equal(rules.join(" "), "Act Sum Con Act Sum Con Rel Com Res Con");
    const axiom = await derivation.locator(".conclusion").first().textContent();
    assert.equal(axiom, "'pear.Tree'pearTree");
    await shoot(user.page, `derivation-${screen}`);

    await user.press(/^τ.*plum/);
    await derivation.waitFor({ state: "hidden" });
    await user.press(/^Derive walk/);
    await user.sees("Par: one part moves");
    await user.press("Close");
    await derivation.waitFor({ state: "hidden" });

    await user.view.locator(".graph svg").getByText("walk", { exact: true }).click();
    await user.sees("Par: one part moves");
  });
}

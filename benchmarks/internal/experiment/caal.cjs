// Asks a compiled CAAL whether Impl and Spec are weakly bisimilar, without a browser.
// Usage: node caal.cjs CAAL_FOLDER MODEL. It prints true or false.
"use strict";
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { runInThisContext } = require("node:vm");

const [folder, model] = process.argv.slice(2);

// CAAL's libraries are scripts that share globals, so they are run as one.
const libraries = ["data", "util", "ccs_grammar", "ccs"].map((name) =>
  readFileSync(join(folder, "lib", `${name}.js`), "utf8"),
);
const script = `${libraries.join(";\n")};\n({ CCS, CCSParser, Equivalence })`;
const { CCS, CCSParser, Equivalence } = runInThisContext(script);

const graph = new CCS.Graph();
CCSParser.parse(readFileSync(model, "utf8"), { ccs: CCS, graph });

// The attacker makes single moves, and the defender answers with weak ones.
const attacker = CCS.getSuccGenerator(graph, { inputMode: "CCS", succGen: "strong", reduce: true });
const defender = CCS.getSuccGenerator(graph, { inputMode: "CCS", succGen: "weak", reduce: true });
const impl = attacker.getProcessByName("Impl").id;
const spec = attacker.getProcessByName("Spec").id;
console.log(String(Equivalence.isBisimilar(attacker, defender, impl, spec, graph)));

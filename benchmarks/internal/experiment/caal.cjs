// Asks a compiled CAAL whether Impl and Spec are weakly bisimilar, without a browser.
// Usage: node caal.cjs CAAL_FOLDER MODEL. It prints true or false.
"use strict";
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { runInThisContext } = require("node:vm");

const [folder, model] = process.argv.slice(2);
const libraries = ["data", "util", "ccs_grammar", "ccs"].map((name) => readFileSync(join(folder, "lib", `${name}.js`), "utf8"));
const { CCS, CCSParser, Equivalence } = runInThisContext(`${libraries.join(";\n")};\n({ CCS, CCSParser, Equivalence })`);

const graph = new CCS.Graph();
CCSParser.parse(readFileSync(model, "utf8"), { ccs: CCS, graph });
const [attacker, defender] = ["strong", "weak"].map((succGen) => CCS.getSuccGenerator(graph, { inputMode: "CCS", succGen, reduce: true }));
const [impl, spec] = ["Impl", "Spec"].map((name) => attacker.getProcessByName(name).id);
console.log(String(Equivalence.isBisimilar(attacker, defender, impl, spec, graph)));

// Builds the page into internal/app/workbench/dist, with the licences of what it bundles.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const out = "../internal/app/workbench/dist";
rmSync(out, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { app: "src/main.js", style: "src/style.css" },
  outdir: out,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  metafile: true,
  preserveSymlinks: true, // so the packages are found below even if node_modules is a link
});
copyFileSync("src/index.html", `${out}/index.html`);

const packages = new Set(Object.keys(metafile.inputs).flatMap((path) => path.match(/^node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
const notices = [...packages].sort().map((folder) => {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, "utf8").trim()}\n`;
});
writeFileSync(`${out}/licences.txt`, notices.join(`\n${"-".repeat(72)}\n\n`));

// Builds the page into internal/app/workbench/dist, with the licences of what it bundles.
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { build } from "esbuild";

const out = "../internal/app/workbench/dist";

/**
 * Returns the folders of the packages that some files belong to.
 * @param {string[]} paths
 */
function packagesOf(paths) {
  const packageFolder = /^node_modules\/(@[^/]+\/)?[^/]+/;
  const folders = paths.flatMap((path) => path.match(packageFolder)?.[0] ?? []);
  return [...new Set(folders)].sort();
}

/** @param {string} folder of a package */
function licenceNotice(folder) {
  const { name, version, repository } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const licence = readFileSync(`${folder}/${file}`, "utf8").trim();
  const source = repository?.url ? `Source code: ${repository.url}\n` : "";
  return `${name} ${version}\n${source}\n${licence}\n`;
}

const layoutWorker = "node_modules/elkjs/lib/elk-worker.min.js";
if (!existsSync(layoutWorker)) {
  throw new Error("elkjs is missing. Run npm ci; if node_modules is a link, remove it first.");
}

rmSync(out, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { app: "src/main.js", style: "src/style.css" },
  outdir: out,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  metafile: true,
  preserveSymlinks: true, // so that packagesOf finds the packages even if node_modules is a link
});
// The workers of the static site, as classic scripts that internal/app/site can add to.
await build({
  entryPoints: ["src/site/worker.js", "src/site/offline.js"],
  outdir: out,
  bundle: true,
  minify: true,
  target: "es2022",
});
copyFileSync("src/index.html", `${out}/index.html`);
copyFileSync(layoutWorker, `${out}/elk-worker.js`);

const notices = packagesOf(Object.keys(metafile.inputs)).map(licenceNotice);
writeFileSync(`${out}/licences.txt`, notices.join(`\n${"-".repeat(72)}\n\n`));

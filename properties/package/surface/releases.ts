import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../cli/run-cli.js";

/** Holds a folder for each release, named for its version. */
export const releasesFolder = join(root, "properties/package/released");

export const releases = () => readdirSync(releasesFolder);

export const readRecord = (version, file) =>
  readFileSync(join(releasesFolder, version, file), "utf8");

/** The entry points of a built package, each with the file that declares its types. */
export function entryPoints(built) {
  const { exports } = JSON.parse(readFileSync(join(built, "package.json"), "utf8"));
  return Object.entries(exports)
    .filter(([, entry]) => entry.types)
    .map(([path, { types }]) => ({ name: path.slice(2) || "index", types: join(built, types) }));
}

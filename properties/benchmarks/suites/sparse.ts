/** The job of the literature: scale a sparse matrix, and decompose it up to a coverage of 0.9999. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { table } from "../../../src/report/text/layout.js";
import { writeScaled, writeShape } from "./matrix-file.js";
import { measure, ourCommand, REPORT_MEMORY, termsIn } from "./measure.js";
import { band, grid, powerLaw, type Shape, transportKernel } from "./shapes.js";
import { ratio, type Settings, type Suite } from "./suite.js";

const COVERAGE = ["--coverage", "0.9999"];

/** The 7-point stencil on cubes of side 22 and 47. */
export const meshes: Suite = (settings) => {
  const results = [22, 47].map((side) =>
    onShape(`mesh ${side}³`, grid([side, side, side], settings.seed), settings),
  );
  const growth = ratio(results[1].ours.wall, results[0].ours.wall);
  return `${report(results, settings)}\nFrom the one mesh to the other, decompose takes ${growth} the time.`;
};

/** Each Matrix Market file of a folder. */
export const suitesparse: Suite = (settings) => {
  const { suitesparse: folder } = settings;
  if (folder === undefined) return "left out, as it needs --suitesparse";
  const names = readdirSync(folder).filter((name) => name.endsWith(".mtx"));
  const results = names.map((name) => onFile(basename(name, ".mtx"), join(folder, name), settings));
  return report(results, settings);
};

/** Matrices that are unlike the symmetric meshes, and unlike each other. */
export const shapes: Suite = (settings) => {
  const { seed } = settings;
  const all = {
    "2D stencil 150²": grid([150, 150], seed),
    "unsymmetric mesh 22³": grid([22, 22, 22], seed, false),
    "band of width 11": band(10_000, 5, seed),
    "power law": powerLaw(5000, seed),
    "dense transport plan": transportKernel(200, seed),
  };
  const results = Object.entries(all).map(([name, shape]) => onShape(name, shape, settings));
  return report(results, settings);
};

function onShape(name: string, shape: Shape, settings: Settings) {
  const raw = join(settings.scratch, "raw.mtx");
  writeShape(raw, shape);
  return onFile(name, raw, settings);
}

/** A peer gets the scaled file, and so does `decompose`. With `--scale` it gets the raw one. */
function onFile(name: string, raw: string, { peer, runs, scratch }: Settings) {
  const [scaled, terms, ofRaw] = ["scaled.mtx", "terms.json", "of-raw.json"].map((file) =>
    join(scratch, file),
  );
  writeScaled(scaled, raw);
  const scaling = [raw, "--abs", "--scale", ...COVERAGE];
  const [ours, withScaling, check, ...peers] = measure(
    [
      {
        command: ourCommand(["decompose", scaled, ...COVERAGE, "--json"], [REPORT_MEMORY]),
        stdout: terms,
      },
      { command: ourCommand(["decompose", ...scaling, "--json"]), stdout: ofRaw },
      { command: ourCommand(["verify", scaled, terms, ...COVERAGE]) },
      ...peer.map((path) => ({ command: [resolve(path)], stdin: scaled })),
    ],
    runs,
  );
  // Off the clock, this shows that the terms are Greedy's, and that `verify` scales alike.
  measure([{ command: ourCommand(["verify", ...scaling, ofRaw, "--as", "greedy"]) }], 1);
  const [order, , nonzeros] = readFileSync(scaled, "latin1").split("\n", 2)[1].split(" ");
  return { name, order, nonzeros, count: termsIn(terms), ours, withScaling, check, peers };
}

function report(results: readonly ReturnType<typeof onFile>[], { peer }: Settings): string {
  const header = ["matrix", "order", "nonzeros", "terms", "MB", "decompose", "CPU"];
  const others = ["--scale", "verify", ...peer.map((path) => basename(path))];
  const rows = results.map(({ name, order, nonzeros, count, ours, withScaling, check, peers }) => [
    ...[name, order, nonzeros, String(count), ours.megabytes.toFixed(0)],
    ...[ours.wall.toFixed(2), ours.cpu.toFixed(2)],
    ...[withScaling, check, ...peers].map(
      ({ wall }) => `${wall.toFixed(2)} (${ratio(wall, ours.wall)})`,
    ),
  ]);
  const title = "seconds to a coverage of 0.9999, and each time over that of decompose";
  return `${title}\n${table([[...header, ...others], ...rows], "lr")}`;
}

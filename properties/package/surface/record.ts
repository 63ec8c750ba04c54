/**
 * Records what a release offers: the API of each entry point and the flags of each command.
 * `npm run record` does so for this checkout. Run it once for each release, and never edit a record.
 */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { root } from "../../cli/run-cli.js";
import { readCommands } from "./commands.js";
import { entryPoints, releasesFolder } from "./releases.js";

const built = resolve(process.argv[2] ?? root);
const packageJsonFullPath = join(built, "package.json");
const { version } = JSON.parse(readFileSync(packageJsonFullPath, "utf8"));
const reportFolder = join(releasesFolder, version);
const reportTempFolder = join(root, ".cache/api-extractor");
mkdirSync(reportFolder, { recursive: true });

for (const { name, types } of entryPoints(built)) {
  const silent = { default: { logLevel: "none" } };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath,
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: built,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { tsconfigFilePath: join(built, "tsconfig.json") },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  if (!Extractor.invoke(config, { localBuild: true }).succeeded) process.exitCode = 1;
}
rmSync(reportTempFolder, { recursive: true, force: true });

const commands = JSON.stringify(await readCommands(built), null, 2);
writeFileSync(join(reportFolder, "commands.json"), `${commands}\n`);

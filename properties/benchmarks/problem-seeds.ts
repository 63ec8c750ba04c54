// Audits the assignments, schedules and samplers in properties/problems/, on seed after seed.
//
//     tsx properties/benchmarks/problem-seeds.ts faulty|correct [--seeds N] [--from SEED] [NAME…]
//
// A faulty one must break its law on a matrix as small as expected, and a correct one must pass.
import { Argument, Command } from "commander";
import { wholeNumber } from "../../src/cli/io/flags.js";
import { auditOf, isCaught } from "../problems/audit-of.js";
import { correct, faulty } from "../problems/implementations.js";

const command = new Command("problem-seeds.ts")
  .addArgument(new Argument("<group>").choices(["faulty", "correct"]))
  .addArgument(new Argument("[names...]").choices(Object.keys({ ...faulty, ...correct })))
  .option("--seeds <count>", "default: 20 if faulty, and 200 if correct", wholeNumber(1))
  .option("--from <seed>", "the first seed", wholeNumber(1), 1)
  .parse();
const [group, names] = command.processedArgs;
const { seeds = group === "faulty" ? 20 : 200, from } = command.opts();

for (const [name, implementation] of Object.entries({ faulty, correct }[group])) {
  if (names.length > 0 && !names.includes(name)) continue;
  const before = process.cpuUsage();
  let right = 0;
  for (let seed = from; seed < from + seeds; seed++) {
    // No verdict may depend on how busy the machine is.
    const report = await auditOf(implementation, seed, { timeout: 600 });
    if (group === "faulty" ? isCaught(implementation, report) : report.verdict === "passed")
      right++;
    else {
      const found = report.failures.map(({ law, matrix }) => `${law} on ${JSON.stringify(matrix)}`);
      console.log(`  ${name}, seed ${seed}: ${found.join(", ") || report.verdict}`);
      process.exitCode = 1;
    }
  }
  const { user, system } = process.cpuUsage(before);
  const each = ((user + system) / 1e6 / seeds).toFixed(2);
  console.log(`${name.padEnd(32)} ${right}/${seeds}  ${each} s of CPU a seed`);
}

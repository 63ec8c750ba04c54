// Audits the implementations in properties/audit/ with default settings, on seed after seed.
//
//     tsx properties/benchmarks/audit-seeds.ts faulty|correct [--seeds N] [NAME…]
//
// A faulty one must break its law at its least order, and a correct one must pass.
import { parseArgs } from "node:util";
import { auditImplementation } from "../audit/audit-implementation.js";
import { correct } from "../audit/implementations/correct.js";
import { faulty } from "../audit/implementations/faulty.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seeds: { type: "string" } },
});
const [group, ...chosen] = positionals;
const implementations = { faulty, correct }[group];
const seeds = Number(values.seeds ?? (group === "faulty" ? 20 : 200));
if (!implementations || !(seeds > 0) || chosen.some((name) => !(name in implementations))) {
  console.error("usage: audit-seeds.ts faulty|correct [--seeds N] [NAME…]");
  process.exit(2);
}

for (const name of chosen.length > 0 ? chosen : Object.keys(implementations)) {
  const { law, order } = implementations[name];
  const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
  let right = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    // No verdict may depend on how busy the machine is, so only a hang has a timeout within reach.
    const timeout = law === "hang" ? undefined : 600;
    const { verdict, failures } = await auditImplementation(name, { seed, timeout });
    const caught = (failure) =>
      failure.law === law && failure.matrix.length === order && failure.failsAlone;
    if (law ? failures.some(caught) : verdict === "passed") {
      right++;
      continue;
    }
    const found = failures.map((failure) => `${failure.law} at order ${failure.matrix.length}`);
    console.log(`  ${name}, seed ${seed}: ${found.join(", ") || verdict}`);
    process.exitCode = 1;
  }
  const { user, system } = process.cpuUsage(cpuBefore);
  const each = (milliseconds) => (milliseconds / 1000 / seeds).toFixed(2);
  console.log(
    `${name.padEnd(30)} ${(law ? `${law} at order ${order}` : "passes").padEnd(30)} ` +
      `${right}/${seeds}  ${each(performance.now() - start)} s a seed, ${each((user + system) / 1000)} s of CPU`,
  );
}

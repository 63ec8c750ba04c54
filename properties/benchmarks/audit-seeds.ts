// Audits the implementations in properties/audit/ with default settings, on seed after seed.
//
//     tsx properties/benchmarks/audit-seeds.ts faulty|correct [--seeds N] [--from SEED] [NAME…]
//
// A faulty one must break its law at its least order, and a correct one must pass.
import { parseArgs } from "node:util";
import { auditImplementation } from "../audit/audit-implementation.js";
import { correct } from "../audit/implementations/correct.js";
import { faulty } from "../audit/implementations/faulty.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seeds: { type: "string" }, from: { type: "string", default: "1" } },
});
const [group, ...chosen] = positionals;
const implementations = { faulty, correct }[group];
const [from, seeds] = [values.from, values.seeds ?? (group === "faulty" ? 20 : 200)].map(Number);
const isUnknown = (name) => !(name in implementations);
if (!implementations || !(seeds > 0 && from >= 0) || chosen.some(isUnknown)) {
  console.error("usage: audit-seeds.ts faulty|correct [--seeds N] [--from SEED] [NAME…]");
  process.exit(2);
}

const scores = (chosen.length > 0 ? chosen : Object.keys(implementations)).map((name) => ({
  name,
  ...implementations[name],
  right: 0,
  microseconds: 0,
}));

// The audits of one seed share their matrices, and so their searches for the optimum.
for (let seed = from; seed < from + seeds; seed++) {
  for (const score of scores) {
    const before = process.cpuUsage();
    if (await isJudgedRightly(score, seed)) score.right++;
    else process.exitCode = 1;
    const { user, system } = process.cpuUsage(before);
    score.microseconds += user + system;
  }
}
for (const { name, law, order, right, microseconds } of scores) {
  console.log(
    `${name.padEnd(30)} ${(law ? `${law} at order ${order}` : "passes").padEnd(30)} ` +
      `${right}/${seeds}  ${(microseconds / 1e6 / seeds).toFixed(2)} s of CPU a seed`,
  );
}

async function isJudgedRightly({ name, law, order }, seed) {
  // No verdict may depend on how busy the machine is, so only a hang has a timeout within reach.
  const timeout = law === "hang" ? undefined : 600;
  const { verdict, failures } = await auditImplementation(name, { seed, timeout });
  const caught = (failure) =>
    failure.law === law && failure.matrix.length === order && failure.failsAlone;
  if (law ? failures.some(caught) : verdict === "passed") return true;
  const found = failures.map((failure) => `${failure.law} at order ${failure.matrix.length}`);
  console.log(`  ${name}, seed ${seed}: ${found.join(", ") || verdict}`);
  return false;
}

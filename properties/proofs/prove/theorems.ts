import { laws } from "../../../src/laws/laws.js";
import { coqc, requireClosed } from "./coq.js";
import { declared, importAll } from "./sources.js";
import type { Tally } from "./tally.js";

/** These are about one matrix, and have no hypothesis to be met. */
const UNCONDITIONAL = ["lemma1", "lemma1_family_needs_eleven", "lemma1_optimum_is_ten"];

/** Each theorem is closed and has an example, and each law names one of them. */
export async function checkTheorems(tally: Tally): Promise<void> {
  const [theorems, examples] = [declared("Theorem"), declared("Example")];
  const faults = await assumptions("Theorems", theorems, importAll());
  tally.group("Print Assumptions reports each theorem closed", faults);
  tally.group(
    "each law names a proved theorem",
    laws.map(({ id, theorem }) =>
      theorems.includes(theorem)
        ? faults[theorems.indexOf(theorem)]
        : `${id}: no theorem ${theorem}`,
    ),
  );
  tally.group(
    "each theorem with hypotheses has an example",
    theorems
      .filter((name) => !UNCONDITIONAL.includes(name))
      .map((name) => (examples.includes(`${name}_example`) ? undefined : `no ${name}_example`)),
  );
  await tally.check("the examples are closed", async () => {
    const together = `Definition examples := (${examples.join(", ")}).\nPrint Assumptions examples.`;
    requireClosed(await coqc("AllExamples", `${importAll()}\n${together}`), 1);
  });
  await tally.check("control: an unfinished proof is noticed", async () => {
    const [fault] = await assumptions("Unfinished", ["gap"], "Lemma gap : False. Admitted.");
    if (!fault) throw new Error("it was reported closed");
  });
}

/** For each name, what it assumes, or `undefined` if it is closed. */
async function assumptions(file: string, names: string[], preamble: string) {
  const queries = names.map((name) => `Goal True. idtac "@@". Abort. Print Assumptions ${name}.`);
  const reports = (await coqc(file, [preamble, ...queries].join("\n"))).split("@@").slice(1);
  return names.map((name, index) => {
    try {
      return void requireClosed(reports[index], 1);
    } catch (error) {
      return `${name} is ${(error as Error).message}`;
    }
  });
}

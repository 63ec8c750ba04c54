/** Ties the playground's form to two workers: one for the run, and one for the optimum. */
import type { TieBreak } from "../../../src/methods/reference/tie-breaks.js";
import type { Kind } from "../../../src/laws/law.js";
import { Background } from "./background.js";
import type { Move, Task } from "./messages.js";

const element = (id: string) => document.getElementById(id) as HTMLInputElement;
const all = (selector: string) => [...document.querySelectorAll<HTMLInputElement>(selector)];
const chosenRule = () => all("[name=rule]:checked")[0].value as Move["rule"];

const hasPairs = () => element("problem").value !== "balanced";

const [runner, solver] = [new Background(), new Background()];
let run = { moves: [] as readonly Move[], finished: false };
let loaded = false;
/** The timer that reads the matrix once the typing has paused. */
let typing: number | undefined;

function input() {
  const fields = all("#source [name]").filter((field) => field.value !== "");
  const read = ({ name, value }: HTMLInputElement) => [
    name,
    { on: true, off: false }[value] ?? value,
  ];
  return {
    text: element("matrix").value,
    options: Object.fromEntries(fields.map(read)) as Task["options"],
  };
}

function show(panels: Readonly<Record<string, string>>): void {
  for (const [id, content] of Object.entries(panels)) element(id).innerHTML = content;
}

function updateControls(): void {
  const picking = chosenRule() === "picked";
  element("results").hidden = !loaded || hasPairs();
  element("pair-results").hidden = !loaded || !hasPairs();
  element("picking").hidden = !picking;
  element("ties").hidden = element("finish").hidden = picking;
  element("step").disabled = element("finish").disabled = run.finished;
  element("back").disabled = element("reset").disabled = run.moves.length === 0;
  element("stop").hidden = !solver.busy;
  element("workbench").setAttribute("aria-busy", String(runner.busy || typing !== undefined));
}

/** Reads the matrix afresh, and forgets all that was done with the last one. */
function load(): void {
  clearTimeout(typing);
  typing = undefined;
  solver.stop();
  loaded = false;
  run = { moves: [], finished: false };
  if (hasPairs()) showPairs();
  else advance([]);
}

/** An assignment or a demand has no rule to step through, so it gets its terms and one draw. */
function showPairs(): void {
  runner.start({ ...input(), task: "pairs", seed: element("seed").value }, (reply) => {
    loaded = !("error" in reply);
    element("input-error").textContent = "error" in reply ? reply.error : "";
    show("error" in reply ? { loaded: "" } : reply.panels);
    updateControls();
  });
  element("workbench").setAttribute("aria-busy", "true");
}

function advance(moves: readonly Move[], finishWith?: Move): void {
  const as = element("kind").value as Kind | "auto";
  runner.start({ ...input(), task: "run", moves, finishWith, as }, (reply) => {
    element("input-error").textContent = element("step-error").textContent = "";
    if ("error" in reply) {
      element(loaded ? "step-error" : "input-error").textContent = reply.error;
      if (!loaded) show({ loaded: "" });
    } else {
      show(reply.panels);
      run = reply.run ?? run;
      element("permutation").value = "";
      if (!loaded) solve();
      loaded = true;
    }
    updateControls();
  });
  // Reset also ends a run that takes too long.
  element("reset").disabled = false;
  // While a new matrix is read the old results stay, so that the page does not jump.
  element("workbench").setAttribute("aria-busy", "true");
}

function solve(): void {
  show({ best: "" });
  element("solving").textContent = "Searching…";
  solver.start({ ...input(), task: "optimum" }, (reply) => {
    if ("error" in reply) element("solving").textContent = reply.error;
    else {
      show(reply.panels);
      const open = element("best").querySelector(".open");
      const end = open ? "The search reached its limits. The bounds still hold." : "";
      if (reply.done) element("solving").textContent = end;
    }
    updateControls();
  });
}

function nextMove(): Move {
  const rule = chosenRule();
  if (rule === "picked") return { rule, permutation: element("permutation").value };
  return { rule, tieBreak: element("tie-break").value as TieBreak };
}

/** Marks the entries that the permutation field names. */
function showPicks(): void {
  const columns = element("permutation").value.split(/[\s,]+/);
  for (const button of all("#residual button")) {
    const { row, column } = button.dataset;
    button.setAttribute("aria-pressed", String(columns[Number(row)] === column));
  }
}

/** Picks an entry, in place of any other in its row or its column. */
function pick(button: HTMLElement): void {
  const { row, column } = button.dataset;
  const before = element("permutation").value.split(/[\s,]+/);
  const columns = Array.from(
    { length: Number(button.parentElement!.dataset.order) },
    (_, index) => {
      const same = before[index] === column;
      return same ? "_" : index === Number(row) ? column : before[index] || "_";
    },
  );
  element("permutation").value = columns.join(",");
  all("[name=rule][value=picked]")[0].checked = true;
  showPicks();
  updateControls();
}

element("source").addEventListener("input", () => {
  clearTimeout(typing);
  element("workbench").setAttribute("aria-busy", "true");
  typing = window.setTimeout(load, 300);
});
for (const example of all("[data-example]")) {
  example.onclick = () => {
    element("matrix").value = example.dataset.example!;
    element("problem").value = example.dataset.problem!;
    load();
  };
}
element("seed").oninput = showPairs;
element("rules").onchange = () => (run.finished ? advance([]) : updateControls());
element("step").onclick = () => advance([...run.moves, nextMove()]);
element("finish").onclick = () => advance(run.moves, nextMove());
element("back").onclick = () => advance(run.moves.slice(0, -1));
element("reset").onclick = () => advance([]);
element("kind").onchange = () => advance(run.moves);
element("permutation").oninput = showPicks;
element("permutation").onkeydown = ({ key }) => {
  if (key === "Enter") element("step").click();
};
element("residual").onclick = ({ target }) => {
  if (target instanceof HTMLButtonElement) pick(target);
};
element("stop").onclick = () => {
  solver.stop();
  element("solving").textContent = "Stopped. The bounds so far still hold.";
  updateControls();
};

// The gallery links here with a matrix in the address.
const linked = new URLSearchParams(location.search).get("matrix");
if (linked) element("matrix").value = linked;
load();

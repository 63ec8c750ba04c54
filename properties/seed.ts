import fc from "fast-check";

// Every property draws the same cases on every run; `SEED=7 npm test` draws others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });

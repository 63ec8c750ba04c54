import { InputError } from "../../core/input-error.js";
import { nameOf } from "../../core/node/read-file.js";
import { verifyPairs } from "../../laws/pairs/verify-pairs.js";
import { verify } from "../../laws/verify.js";
import { asBalanced } from "../../problems/balanced.js";
import { lotteryOf } from "../../problems/draw/lottery.js";
import type { ProblemOptions } from "../../problems/problem.js";
import { type InputOptions, onlyOne } from "../io/input.js";
import { loadStatedTerms } from "./stated-terms.js";

/** The lottery of a file of terms. They must give the matrix exactly, or the draw would not. */
export async function publishedLottery(
  file: string,
  termsFile: string,
  options: InputOptions & ProblemOptions,
) {
  const { claims } = await loadStatedTerms(file, termsFile, options);
  const { loaded, terms: given } = onlyOne(claims, termsFile);
  const { problem, matrix } = loaded;
  const terms = given.map(({ coefficient, pairs }) => ({
    coefficient,
    pairs: pairs.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]),
  }));
  const { failures } =
    problem === "balanced"
      ? verify(
          asBalanced(matrix),
          terms.map(({ coefficient, pairs }) => ({
            coefficient,
            permutation: pairs.map(([, column]) => column),
          })),
          { only: ["permutation", "positive", "reconstruction"] },
        )
      : verifyPairs(matrix, terms, { problem });
  if (failures.length > 0) {
    throw new InputError(
      `${nameOf(termsFile)}: nothing was drawn, as the terms do not give the matrix exactly: ${failures[0].message}`,
    );
  }
  return { loaded, lottery: lotteryOf(terms) };
}

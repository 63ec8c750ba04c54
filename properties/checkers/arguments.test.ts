import { describe, expect, test } from "vitest";
import { checkCertificate } from "../../src/checkers/certificates/check-certificate.js";
import { checkCounterexample } from "../../src/checkers/counterexamples/check-counterexample.js";
import { InputError } from "../../src/core/input-error.js";
import { frozen } from "./certificates/claims.js";
import { greedyEvery } from "./counterexamples.js";

/** The path of each field and of each first element, in a JSON value. */
function pathsIn(value) {
  if (typeof value !== "object" || value === null) return [];
  const keys = Array.isArray(value) ? Object.keys(value).slice(0, 1) : Object.keys(value);
  return keys.flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])]);
}

describe.each([
  ["certificate", checkCertificate, () => frozen("count"), checkCounterexample],
  ["counterexample", checkCounterexample, greedyEvery, checkCertificate],
])("the checker of a %s", (kind, check, file, otherCheck) => {
  test("takes the object or its text, and gives a verdict that is plain JSON", () => {
    const verdict = check(file());
    expect(verdict).toMatchObject({ passed: true, proved: true });
    expect(check(`\uFEFF${JSON.stringify(file())}\r\n`)).toEqual(verdict);
    expect(JSON.parse(JSON.stringify(verdict))).toEqual(verdict);
  });

  test("says what is wrong with anything else", () => {
    for (const given of [undefined, null, 7, [file()], "7"]) {
      expect(() => check(given)).toThrow(`the ${kind} must be an object or its JSON text, not `);
    }
    expect(() => check("proof.json")).toThrow(`the ${kind} is a string that is not JSON; if that`);
    expect(() => check({ format: 1 })).toThrow("it has no format");
    expect(() => otherCheck(file())).toThrow(
      new RegExp(`^this is a ${kind} and not a .*; pass it to ${check.name}$`),
    );
  });

  test("obeys its options, and refuses those that it lacks", () => {
    const onProgress = () => {};
    expect(check(file(), { proved: "never", timeLimit: 600, onProgress }).proved).toBe(false);
    expect(check(file(), null).proved).toBe(true);
    expect(() => check(file(), { timelimit: 1 })).toThrow(
      `${check.name} has no option "timelimit". Did you mean "timeLimit"?`,
    );
    expect(() => check(file(), { timeLimit: "1" })).toThrow("must be a number");
    expect(() => check(file(), { proved: "yes" })).toThrow("always");
  });

  test("answers a field of the wrong type with a verdict or an InputError", () => {
    for (const path of pathsIn(file())) {
      for (const junk of [undefined, null, -1, "x", [], {}]) {
        const copy = file();
        path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = junk;
        try {
          expect(check(copy).decided).toBe(true);
        } catch (error) {
          expect(error, path.join(".")).toBeInstanceOf(InputError);
        }
      }
    }
  });
});

test("a field that a certificate should not have is named as not checked", () => {
  const certificate = { ...frozen("count"), exclude: [], unique: true };
  expect(checkCertificate(certificate).notChecked).toEqual([
    '"unique" is not checked: the format has no such field',
  ]);
});

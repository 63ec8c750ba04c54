// Serves one of the floating-point implementations by the audit protocol: node serve.js NAME
import { createInterface } from "node:readline";
import { correct } from "./correct.js";
import { faulty } from "./faulty.js";

const { decompose } = { ...correct, ...faulty }[process.argv[2]];

for await (const line of createInterface({ input: process.stdin })) {
  const { id, matrix } = JSON.parse(line);
  try {
    console.log(JSON.stringify({ id, terms: decompose(matrix) }));
  } catch (error) {
    console.log(JSON.stringify({ id, error: error.message }));
  }
}

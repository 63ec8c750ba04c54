import { audit } from "../../src/audit/audit.js";
import { seededRandom } from "../../src/core/random.js";

/** Audits one of the implementations. The seed sets both the cases and its own random choices. */
export function auditOf({ make, options }, seed, more = {}) {
  const source = seededRandom(seed, 99);
  const random = () => source.integer(0, 2 ** 31 - 1) / 2 ** 31;
  return audit(make(random), { ...options, seed, ...more });
}

/** Whether the audit reported the fault's law, on a matrix as small as expected that fails alone. */
export function isCaught({ law, entries }, { failures }) {
  const failure = failures.find((each) => each.law === law);
  return failure !== undefined && failure.failsAlone && failure.matrix.flat().length <= entries;
}

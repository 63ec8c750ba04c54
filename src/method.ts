/** A way to decompose: one of three peeling rules, or a search for few terms by any means. */
export type Method = "greedy" | "birkhoff" | "random" | "shortest";

export const METHODS: readonly Method[] = ["greedy", "birkhoff", "random", "shortest"];

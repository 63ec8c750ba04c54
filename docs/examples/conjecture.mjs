// A guess: on a matrix that has a zero, some run of Greedy is optimal.
export const conjecture = {
  given: ({ zeros }) => zeros > 0,
  holds: ({ bestRun, optimum }) => bestRun("greedy") === optimum,
};

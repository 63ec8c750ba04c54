// Connects a JavaScript library to the audit, in a process of its own:
//
//     npx birkhoff-check audit -- node adapter.mjs
//
// Change the one call in `decompose`, and delete the example at the end. A function that takes rows
// needs no adapter: npx birkhoff-check audit --module FILE[:EXPORT]
import { createInterface } from "node:readline";

// Returns [{ coefficient, permutation }, …], or throws to refuse the matrix. `request.matrix` has
// numbers and `request.exact` has strings such as "1/3". A permutation is the column of each row,
// counting from 0, or a 0/1 matrix. A coefficient that is a string is judged exactly.
function decompose(request) {
  return example(request.matrix); // Your call, such as: yourLibrary.decompose(request.matrix)
}

// Replies get stdout to themselves. Whatever the library logs goes to stderr.
console.log = console.info = console.debug = console.error;
const plain = (key, value) => (ArrayBuffer.isView(value) ? Array.from(value) : value);

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  const reply = { id: request.id };
  try {
    reply.terms = await decompose(request);
  } catch (error) {
    reply.error = String(error);
    reply.traceback = error?.stack;
  }
  process.stdout.write(`${JSON.stringify(reply, plain)}\n`);
}

// Stands in for your library: takes away any permutation until only dust is left.
function example(matrix, dust = 1e-13) {
  const columns = matrix[0].map((_, column) => matrix.map((row) => row[column]));
  for (const line of [...matrix, ...columns]) {
    const excess = Math.abs(line.reduce((sum, entry) => sum + entry) - 1);
    if (line.length !== matrix.length || Math.min(...line) < 0 || excess > 1e-9) {
      throw new Error("the matrix is not doubly stochastic");
    }
  }
  const place = (row, rowOf, tried) =>
    matrix[row].some((entry, column) => {
      if (entry <= dust || tried.has(column)) return false;
      tried.add(column);
      if (column in rowOf && !place(rowOf[column], rowOf, tried)) return false;
      rowOf[column] = row;
      return true;
    });
  const terms = [];
  for (let rowOf = []; matrix.every((_, row) => place(row, rowOf, new Set())); rowOf = []) {
    const permutation = matrix.map((_, row) => rowOf.indexOf(row));
    const coefficient = Math.min(...permutation.map((column, row) => matrix[row][column]));
    permutation.forEach((column, row) => (matrix[row][column] -= coefficient));
    terms.push({ coefficient, permutation });
  }
  return terms;
}

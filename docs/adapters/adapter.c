/* Connects a C or C++ library to the audit, on a POSIX system:
 *
 *     cc -O2 -o adapter adapter.c && npx birkhoff-check audit -- ./adapter
 *
 * Change the one call in decompose(), and delete the example at the end.
 */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int example(int n, double *matrix, int capacity, double *coefficients, int *permutations);

/* matrix[i * n + j] is row i, column j. Writes at most `capacity` terms: coefficients[k], and in
 * permutations[k * n + i] the column of row i, counting from 0. Returns how many, or -1 to refuse
 * the matrix. */
static int decompose(int n, double *matrix, int capacity, double *coefficients, int *permutations) {
  return example(n, matrix, capacity, coefficients, permutations); /* Your call. */
}

/* Reads the numbers of a request's "matrix". Returns its order, or -1 if it is not square. */
static int read_matrix(char *request, double *matrix) {
  int rows = 0, entries = 0;
  char *next = strchr(strstr(request, "\"matrix\""), '[') + 1;
  for (int depth = 1; depth > 0;) {
    if (*next == '-' || (*next >= '0' && *next <= '9')) {
      matrix[entries++] = strtod(next, &next);
      continue;
    }
    if (*next == '[') depth++, rows++;
    if (*next == ']') depth--;
    next++;
  }
  return entries == rows * rows ? rows : -1;
}

static void reply(FILE *out, long id, int n, double *matrix) {
  int capacity = n * n + 1;
  double *coefficients = (double *)malloc(sizeof(double) * capacity);
  int *permutations = (int *)malloc(sizeof(int) * capacity * abs(n));
  int count = n > 0 ? decompose(n, matrix, capacity, coefficients, permutations) : -1;
  if (count < 0) {
    fprintf(out, "{\"id\":%ld,\"error\":\"refused\"}\n", id);
  } else {
    fprintf(out, "{\"id\":%ld,\"terms\":[", id);
    for (int k = 0; k < count; k++) {
      /* Seventeen digits keep every bit of a double. */
      fprintf(out, "%s{\"coefficient\":%.17g,\"permutation\":[", k ? "," : "", coefficients[k]);
      for (int i = 0; i < n; i++) fprintf(out, "%s%d", i ? "," : "", permutations[k * n + i]);
      fputs("]}", out);
    }
    fputs("]}\n", out);
  }
  fflush(out);
  free(coefficients);
  free(permutations);
}

int main(void) {
  /* Replies get stdout to themselves. Whatever the library prints goes to stderr. */
  FILE *out = fdopen(dup(STDOUT_FILENO), "w");
  dup2(STDERR_FILENO, STDOUT_FILENO);
  char *request = NULL;
  size_t size = 0;
  while (getline(&request, &size, stdin) > 0) {
    long id = atol(strchr(strstr(request, "\"id\""), ':') + 1);
    double *matrix = (double *)malloc(sizeof(double) * strlen(request));
    reply(out, id, read_matrix(request, matrix), matrix);
    free(matrix);
  }
  free(request);
  return 0;
}

/* The rest stands in for your library: it takes away any permutation until only dust is left. */

static int place(int n, const double *matrix, int row, int *row_of, int *tried_for, int start) {
  for (int column = 0; column < n; column++) {
    if (matrix[row * n + column] <= 1e-13 || tried_for[column] == start) continue;
    tried_for[column] = start;
    if (row_of[column] >= 0 && !place(n, matrix, row_of[column], row_of, tried_for, start)) continue;
    row_of[column] = row;
    return 1;
  }
  return 0;
}

static int example(int n, double *matrix, int capacity, double *coefficients, int *permutations) {
  for (int i = 0; i < n; i++) {
    double across = -1, down = -1;
    for (int j = 0; j < n; j++) {
      if (matrix[i * n + j] < 0) return -1;
      across += matrix[i * n + j];
      down += matrix[j * n + i];
    }
    if (across * across + down * down > 1e-18) return -1;
  }
  int count = 0, row_of[n], tried_for[n];
  for (; count < capacity; count++) {
    for (int j = 0; j < n; j++) row_of[j] = tried_for[j] = -1;
    for (int i = 0; i < n; i++) {
      if (!place(n, matrix, i, row_of, tried_for, i)) return count;
    }
    double least = 1;
    for (int j = 0; j < n; j++) {
      if (matrix[row_of[j] * n + j] < least) least = matrix[row_of[j] * n + j];
      permutations[count * n + row_of[j]] = j;
    }
    for (int j = 0; j < n; j++) matrix[row_of[j] * n + j] -= least;
    coefficients[count] = least;
  }
  return count;
}

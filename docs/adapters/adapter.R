# Connects an R library to the audit. It needs no package:
#
#     npx birkhoff-check audit -- Rscript adapter.R
#
# Change the one call in `decompose`, and delete `example`.

# Returns list(weights = …, permutations = …), or stops to refuse the matrix. Each permutation is
# the column of each row, counting from 1 as R does, or a 0/1 matrix.
decompose <- function(x) {
  example(x) # Your call, such as: yourPackage::birkhoff(x)
}

# Stands in for your library: takes away any permutation until only dust is left.
example <- function(x, dust = 1e-13) {
  if (nrow(x) != ncol(x) || min(x) < 0 || max(abs(c(rowSums(x), colSums(x)) - 1)) > 1e-9) {
    stop("the matrix is not doubly stochastic")
  }
  place <- function(row) {
    for (column in which(x[row, ] > dust)) {
      if (tried[column]) next
      tried[column] <<- TRUE
      if (row_of[column] == 0 || place(row_of[column])) {
        row_of[column] <<- row
        return(TRUE)
      }
    }
    FALSE
  }
  found <- list(weights = numeric(), permutations = list())
  repeat {
    row_of <- integer(nrow(x))
    for (row in seq_len(nrow(x))) {
      tried <- logical(nrow(x))
      if (!place(row)) return(found)
    }
    cells <- cbind(row_of, seq_along(row_of))
    weight <- min(x[cells])
    x[cells] <- x[cells] - weight
    found$weights <- c(found$weights, weight)
    found$permutations <- c(found$permutations, list(order(row_of)))
  }
}

read_matrix <- function(request) {
  text <- sub('.*"matrix":\\[\\[([^"]*)\\]\\].*', "\\1", request, perl = TRUE)
  rows <- strsplit(strsplit(text, "],[", fixed = TRUE)[[1]], ",", fixed = TRUE)
  do.call(rbind, lapply(rows, as.numeric))
}

json_list <- function(items) paste0("[", paste(items, collapse = ","), "]")

json_term <- function(weight, term) {
  indices <- if (is.matrix(term)) apply(term + 0, 1, json_list) else as.integer(term) - 1L
  # Seventeen digits keep every bit of a double.
  sprintf('{"coefficient":%.17g,"permutation":%s}', weight, json_list(indices))
}

answer <- function(request) {
  # Replies get stdout to themselves. Whatever the library prints goes to stderr.
  sink(stderr())
  on.exit(sink())
  found <- decompose(read_matrix(request))
  paste0('"terms":', json_list(unlist(Map(json_term, found$weights, found$permutations))))
}

refusal <- function(error) {
  sprintf('"error":"%s"', gsub('["\\\\[:cntrl:]]', " ", conditionMessage(error)))
}

input <- file("stdin", open = "r")
while (length(request <- readLines(input, n = 1)) > 0) {
  id <- sub('.*"id":([0-9]+).*', "\\1", request, perl = TRUE)
  reply <- tryCatch(answer(request), error = refusal)
  cat('{"id":', id, ",", reply, "}\n", sep = "")
  flush(stdout())
}

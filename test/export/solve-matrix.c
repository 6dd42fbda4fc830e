// Reads K and f from Matrix Market files, and prints the solution, column by column. It fails unless K is positive definite.
#include <cholmod.h>
#include <stdio.h>

int main(int count, char **paths) {
  cholmod_common common;
  if (count != 3 || !cholmod_start(&common)) return 1;
  common.supernodal = CHOLMOD_SUPERNODAL;
  cholmod_sparse *K = cholmod_read_sparse(fopen(paths[1], "r"), &common);
  cholmod_dense *f = cholmod_read_dense(fopen(paths[2], "r"), &common);
  if (!K || !f || K->stype == 0) return 2;
  cholmod_factor *L = cholmod_analyze(K, &common);
  if (!cholmod_factorize(K, L, &common) || common.status != CHOLMOD_OK) return 3;
  cholmod_dense *u = cholmod_solve(CHOLMOD_A, L, f, &common);
  if (!u) return 4;
  for (size_t i = 0; i < u->nrow * u->ncol; i++) printf("%.17g\n", ((double *)u->x)[i]);
  return 0;
}

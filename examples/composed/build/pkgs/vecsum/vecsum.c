/* vecsum DIM: reads vectors of DIM integers from stdin, and prints their sum. */
#include <stdio.h>
#include <stdlib.h>

enum { MAX_DIM = 64 };

static int fail(const char *reason) {
  fprintf(stderr, "vecsum: %s\n", reason);
  return 1;
}

int main(int argc, char **argv) {
  long long sum[MAX_DIM] = {0}, entry;
  int dim = argc == 2 ? atoi(argv[1]) : 0, column = 0;
  if (dim < 1 || dim > MAX_DIM) return fail("give the dimension, from 1 to 64");

  /* An entry of 19 characters or more could overflow scanf, so it is refused. */
  while (scanf("%18lld", &entry) == 1) {
    int next = getchar();
    if (next >= '0' && next <= '9') return fail("an entry is too large");
    if (__builtin_add_overflow(sum[column], entry, &sum[column])) return fail("the sum overflows");
    column = (column + 1) % dim;
  }
  if (!feof(stdin) || column != 0) return fail("the input is no list of vectors");

  for (column = 0; column < dim; column++) printf("%lld%c", sum[column], column + 1 < dim ? ' ' : '\n');
  return 0;
}

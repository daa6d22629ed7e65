package dev.farkas.linalg.internal.sparse;

/** The arithmetic of an elimination, on numbers that doubles hold: reals, or residues. */
public interface Field {
  /** Floating point itself. */
  Field REALS =
      new Field() {
        @Override
        public double reciprocal(double x) {
          return 1 / x;
        }

        @Override
        public double subtractProduct(double x, double a, double b) {
          return x - a * b;
        }
      };

  double reciprocal(double x);

  /** Returns x - a·b. */
  double subtractProduct(double x, double a, double b);
}

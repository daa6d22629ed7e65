package dev.farkas.linalg.internal.number;

/**
 * The transform of complex polynomials modulo x^n - i, on interleaved real and imaginary parts.
 *
 * <p>It descends a tree of moduli. Node 1 is x^n - i, and node k, x^m - w², has the children 2k,
 * x^(m/2) - w, and 2k + 1, x^(m/2) + w. So one table of roots w serves every n, a block needs one
 * root only, and nothing is reordered.
 */
final class Fft {
  private static volatile Fft largest = new Fft(2);

  private final double[] roots;

  private Fft(int points) {
    roots = new double[2 * points];
    double[] halfTurns = new double[points];
    for (int k = 1; k < points; k++) {
      halfTurns[k] = k == 1 ? 0.25 : (halfTurns[k / 2] + (k & 1)) / 2;
      roots[2 * k] = Math.cos(Math.PI * halfTurns[k]);
      roots[2 * k + 1] = Math.sin(Math.PI * halfTurns[k]);
    }
  }

  /** Returns a transform for up to this power of two of complex points. */
  static Fft covering(int points) {
    Fft known = largest;
    if (known.roots.length < 2 * points) {
      known = new Fft(points);
      largest = known;
    }
    return known;
  }

  void forward(double[] data) {
    int nodes = 1;
    if (Integer.numberOfTrailingZeros(data.length) % 2 == 0) {
      splitInTwo(data);
      nodes = 2;
    }
    for (int length = data.length / nodes; length > 2; length /= 4, nodes *= 4) {
      for (int block = 0; block < nodes; block++) {
        splitInFour(data, block * length, length / 4, nodes + block);
      }
    }
  }

  /** Undoes {@link #forward}, up to a factor of the number of points. */
  void inverse(double[] data) {
    int length = 8;
    for (; length <= data.length; length *= 4) {
      int nodes = data.length / length;
      for (int block = 0; block < nodes; block++) {
        joinFour(data, block * length, length / 4, nodes + block);
      }
    }
    if (length == 2 * data.length) {
      joinTwo(data);
    }
  }

  private void splitInTwo(double[] v) {
    for (int a = 0, b = v.length / 2; b < v.length; a += 2, b += 2) {
      double re = v[b] * roots[2] - v[b + 1] * roots[3];
      double im = v[b] * roots[3] + v[b + 1] * roots[2];
      v[b] = v[a] - re;
      v[b + 1] = v[a + 1] - im;
      v[a] += re;
      v[a + 1] += im;
    }
  }

  private void joinTwo(double[] v) {
    for (int a = 0, b = v.length / 2; b < v.length; a += 2, b += 2) {
      double re = v[a] - v[b];
      double im = v[a + 1] - v[b + 1];
      v[a] += v[b];
      v[a + 1] += v[b + 1];
      v[b] = re * roots[2] + im * roots[3];
      v[b + 1] = im * roots[2] - re * roots[3];
    }
  }

  private void splitInFour(double[] v, int from, int quarter, int node) {
    double wr = roots[2 * node];
    double wi = roots[2 * node + 1];
    double ur = roots[4 * node];
    double ui = roots[4 * node + 1];
    for (int a = from; a < from + quarter; a += 2) {
      int b = a + quarter;
      int c = b + quarter;
      int d = c + quarter;
      double cr = v[c] * wr - v[c + 1] * wi;
      double ci = v[c] * wi + v[c + 1] * wr;
      double dr = v[d] * wr - v[d + 1] * wi;
      double di = v[d] * wi + v[d + 1] * wr;
      double sumRe = (v[b] + dr) * ur - (v[b + 1] + di) * ui;
      double sumIm = (v[b] + dr) * ui + (v[b + 1] + di) * ur;
      double gapRe = (v[b] - dr) * ur - (v[b + 1] - di) * ui;
      double gapIm = (v[b] - dr) * ui + (v[b + 1] - di) * ur;
      double ar = v[a];
      double ai = v[a + 1];
      v[a] = ar + cr + sumRe;
      v[a + 1] = ai + ci + sumIm;
      v[b] = ar + cr - sumRe;
      v[b + 1] = ai + ci - sumIm;
      v[c] = ar - cr - gapIm;
      v[c + 1] = ai - ci + gapRe;
      v[d] = ar - cr + gapIm;
      v[d + 1] = ai - ci - gapRe;
    }
  }

  private void joinFour(double[] v, int from, int quarter, int node) {
    double wr = roots[2 * node];
    double wi = roots[2 * node + 1];
    double ur = roots[4 * node];
    double ui = roots[4 * node + 1];
    for (int a = from; a < from + quarter; a += 2) {
      int b = a + quarter;
      int c = b + quarter;
      int d = c + quarter;
      double ar = v[a] + v[b];
      double ai = v[a + 1] + v[b + 1];
      double br = (v[a] - v[b]) * ur + (v[a + 1] - v[b + 1]) * ui;
      double bi = (v[a + 1] - v[b + 1]) * ur - (v[a] - v[b]) * ui;
      double cr = v[c] + v[d];
      double ci = v[c + 1] + v[d + 1];
      double dr = (v[c + 1] - v[d + 1]) * ur - (v[c] - v[d]) * ui;
      double di = -(v[c] - v[d]) * ur - (v[c + 1] - v[d + 1]) * ui;
      v[a] = ar + cr;
      v[a + 1] = ai + ci;
      v[b] = br + dr;
      v[b + 1] = bi + di;
      v[c] = (ar - cr) * wr + (ai - ci) * wi;
      v[c + 1] = (ai - ci) * wr - (ar - cr) * wi;
      v[d] = (br - dr) * wr + (bi - di) * wi;
      v[d + 1] = (bi - di) * wr - (br - dr) * wi;
    }
  }
}

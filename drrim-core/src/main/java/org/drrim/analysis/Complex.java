package org.drrim.analysis;

/** A phasor. Its arithmetic gives the same bits on every machine. */
record Complex(double re, double im) {
  static final Complex ZERO = new Complex(0, 0);

  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Complex conjugate() {
    return new Complex(re, -im);
  }

  double squaredSize() {
    return re * re + im * im;
  }

  double size() {
    return Math.sqrt(squaredSize());
  }
}

package org.graunt.numeric.nonnegative;

import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** A changeable vector of complex numbers, held as two arrays. */
final class ComplexVector {
    final double[] re;
    final double[] im;

    ComplexVector(int size) {
        re = new double[size];
        im = new double[size];
    }

    static ComplexVector real(double[] values) {
        ComplexVector vector = new ComplexVector(values.length);
        System.arraycopy(values, 0, vector.re, 0, values.length);
        return vector;
    }

    int size() {
        return re.length;
    }

    Complex get(int i) {
        return new Complex(re[i], im[i]);
    }

    void set(int i, Complex value) {
        re[i] = value.getReal();
        im[i] = value.getImaginary();
    }

    /** Adds a real multiple of another vector's element. */
    void add(int i, double multiple, ComplexVector other, int j) {
        re[i] += multiple * other.re[j];
        im[i] += multiple * other.im[j];
    }

    /** Subtracts a multiple of another vector, from some element on. */
    void subtract(Complex multiple, ComplexVector other, int first) {
        double a = multiple.getReal();
        double b = multiple.getImaginary();
        for (int i = first; i < re.length; i++) {
            re[i] -= a * other.re[i] - b * other.im[i];
            im[i] -= a * other.im[i] + b * other.re[i];
        }
    }

    /** The sum of products over some elements, without conjugating. */
    Complex dot(ComplexVector other, int first, int end) {
        double a = 0;
        double b = 0;
        for (int i = first; i < end; i++) {
            a += re[i] * other.re[i] - im[i] * other.im[i];
            b += re[i] * other.im[i] + im[i] * other.re[i];
        }
        return new Complex(a, b);
    }

    void multiply(Complex factor) {
        for (int i = 0; i < re.length; i++) {
            set(i, get(i).multiply(factor));
        }
    }

    /** The size of an element, to within a factor of the root of 2. */
    double magnitude(int i) {
        return Math.abs(re[i]) + Math.abs(im[i]);
    }

    double largest() {
        return IntStream.range(0, re.length).mapToDouble(this::magnitude).max().orElse(0);
    }

    /** Scales it so that its largest element is about 1. */
    void normalise() {
        multiply(new Complex(1 / largest()));
    }
}

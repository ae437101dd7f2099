import {type Complex, complex} from "./complex.js";
import {zeros} from "./memory.js";

/** Complex numbers as interleaved real and imaginary parts. Matrices are stored row by row. */
export type ComplexArray = Float64Array;

/** New, and full of zeros. */
export const complexArray = (length: number): ComplexArray => zeros(2 * length);

/** A copy of `count` entries. */
export function copyOf(x: ComplexArray, start = 0, count = x.length / 2): ComplexArray {
  const copy = complexArray(count);
  for (let i = 0; i < 2 * count; i++) copy[i] = x[2 * start + i];
  return copy;
}

export const entry = (x: ComplexArray, i: number): Complex => complex(x[2 * i], x[2 * i + 1]);

export function setEntry(x: ComplexArray, i: number, value: Complex): void {
  x[2 * i] = value.re;
  x[2 * i + 1] = value.im;
}

/** x[i] += factor · value */
export function addToEntry(x: ComplexArray, i: number, value: Complex, factor = 1): void {
  x[2 * i] += factor * value.re;
  x[2 * i + 1] += factor * value.im;
}

/** y[yStart…] += (re + j im) · x[xStart…], over `count` entries. */
export function addScaled(
  y: ComplexArray,
  yStart: number,
  re: number,
  im: number,
  x: ComplexArray,
  xStart: number,
  count: number
): void {
  for (let i = 2 * xStart, j = 2 * yStart, end = i + 2 * count; i < end; i += 2, j += 2) {
    const xRe = x[i];
    const xIm = x[i + 1];
    y[j] += re * xRe - im * xIm;
    y[j + 1] += re * xIm + im * xRe;
  }
}

/** Σ x[xStart…] · y[yStart…], without conjugation. */
export function dot(x: ComplexArray, xStart: number, y: ComplexArray, yStart: number, count: number): Complex {
  let re = 0;
  let im = 0;
  for (let i = 2 * xStart, j = 2 * yStart, end = i + 2 * count; i < end; i += 2, j += 2) {
    re += x[i] * y[j] - x[i + 1] * y[j + 1];
    im += x[i] * y[j + 1] + x[i + 1] * y[j];
  }
  return {re, im};
}

/** `count` columns, from column `first` on, of a matrix with rows of `width`. */
export function columnsOf(matrix: ComplexArray, width: number, first: number, count: number): ComplexArray {
  const result = complexArray((matrix.length / (2 * width)) * count);
  for (let from = 2 * first, to = 0; to < result.length; from += 2 * width) {
    for (let k = 0; k < 2 * count; k++) result[to++] = matrix[from + k];
  }
  return result;
}

export function transpose(matrix: ComplexArray, rows: number, columns: number): ComplexArray {
  const result = complexArray(rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      result[2 * (j * rows + i)] = matrix[2 * (i * columns + j)];
      result[2 * (j * rows + i) + 1] = matrix[2 * (i * columns + j) + 1];
    }
  }
  return result;
}

/** Copies the upper triangle of a square matrix to the lower. */
export function mirror(a: ComplexArray, size: number): void {
  for (let i = 1; i < size; i++) {
    for (let to = 2 * i * size, from = 2 * i, end = to + 2 * i; to < end; to += 2, from += 2 * size) {
      a[to] = a[from];
      a[to + 1] = a[from + 1];
    }
  }
}

/** A · B for a square A of the given size. */
export function squareTimes(a: ComplexArray, size: number, b: ComplexArray): ComplexArray {
  const width = b.length / (2 * size);
  const result = complexArray(size * width);
  for (let i = 0, at = 0; i < size; i++) {
    for (let k = 0; k < size; k++, at += 2) {
      if (a[at] !== 0 || a[at + 1] !== 0) addScaled(result, i * width, a[at], a[at + 1], b, k * width, width);
    }
  }
  return result;
}

/** xᴴ y */
export function overlap(x: ComplexArray, y: ComplexArray): Complex {
  let re = 0;
  let im = 0;
  for (let i = 0; i < x.length; i += 2) {
    re += x[i] * y[i] + x[i + 1] * y[i + 1];
    im += x[i] * y[i + 1] - x[i + 1] * y[i];
  }
  return {re, im};
}

// The product of two matrices of doubles, four rows by four columns at a time. Each sum runs in the plain order.

export const FREE: usize = (__heap_base + 15) & ~15;

/** The matrices lie row by row at these addresses. `rows` and `columns` are multiples of 4. */
export function multiply(
  left: usize,
  right: usize,
  out: usize,
  rows: usize,
  inner: usize,
  columns: usize,
): void {
  const leftStride = inner << 3;
  const stride = columns << 3;
  for (let column: usize = 0; column < stride; column += 32) {
    for (let row: usize = 0; row < rows; row += 4) {
      block(left + row * leftStride, leftStride, right + column, out + row * stride + column, stride);
    }
  }
}

function block(left: usize, leftStride: usize, right: usize, out: usize, stride: usize): void {
  let a0 = f64x2.splat(0);
  let a1 = a0;
  let b0 = a0;
  let b1 = a0;
  let c0 = a0;
  let c1 = a0;
  let d0 = a0;
  let d1 = a0;
  for (const end = left + leftStride; left < end; left += 8, right += stride) {
    const first = v128.load(right);
    const second = v128.load(right, 16);
    const a = v128.load64_splat(left);
    a0 = f64x2.add(a0, f64x2.mul(a, first));
    a1 = f64x2.add(a1, f64x2.mul(a, second));
    const b = v128.load64_splat(left + leftStride);
    b0 = f64x2.add(b0, f64x2.mul(b, first));
    b1 = f64x2.add(b1, f64x2.mul(b, second));
    const c = v128.load64_splat(left + 2 * leftStride);
    c0 = f64x2.add(c0, f64x2.mul(c, first));
    c1 = f64x2.add(c1, f64x2.mul(c, second));
    const d = v128.load64_splat(left + 3 * leftStride);
    d0 = f64x2.add(d0, f64x2.mul(d, first));
    d1 = f64x2.add(d1, f64x2.mul(d, second));
  }
  storeRow(out, a0, a1);
  storeRow(out + stride, b0, b1);
  storeRow(out + 2 * stride, c0, c1);
  storeRow(out + 3 * stride, d0, d1);
}

function storeRow(at: usize, first: v128, second: v128): void {
  v128.store(at, first);
  v128.store(at, second, 16);
}

// A pass over all routes copies the costs, a stretch at a time, into this small window and searches them there.
// The window stays in the processor's cache, and the matrix needs no second copy in WebAssembly's memory.
import { KERNEL_BYTES } from "./kernel-bytes.ts";

/** The most costs that the window takes at once. */
export const WINDOW = 1024;
/** The low bits of a sifted figure, which say where it came from. */
export const TAG = WINDOW - 1;
/** The kernels round the end of a stretch up to a multiple of this. Prices of -Infinity mute the extra entries. */
export const LANES = 8;
/** Rows are sifted in this many groups, and each keeps its own best figure for every column. */
export const GROUPS = 8;

interface Kernels {
  readonly memory: { readonly buffer: ArrayBuffer };
  /**
   * Rounds each (costs[j] - prices[j] - price) × scale to single precision and tags it with salt + j × stride, so that
   * a plain minimum also tells where it was found, and ties fall differently in each row. Deals the figures out
   * to the LANES of rowBest, which keep their lowest, and lowers columnBest[group × WINDOW + j].
   */
  readonly sift: (end: number, price: number, scale: number, salt: number, stride: number, group: number) => void;
  /** The lowest costs[j] - prices[j]. */
  readonly lowest: (end: number) => number;
  /** Lowers each prices[j] to costs[j] - price, where that is less. */
  readonly lower: (end: number, price: number) => void;
  /**
   * Skips costs from `k` on that are Infinity, or no larger in size than `largest` and whole multiples of
   * 1 / `scale`; a scale of 0 lets any digits pass. It may stop a little early, or a little past `end`.
   */
  readonly skipUsual: (k: number, end: number, largest: number, scale: number) => number;
}

function plainKernels(): Kernels {
  const figure = new Float32Array(1);
  const bits = new Int32Array(figure.buffer);
  return {
    memory: { buffer: new ArrayBuffer(65536) },
    sift(end, price, scale, salt, stride, group) {
      rowBest.fill(Infinity);
      for (let j = 0; j < end; j++) {
        figure[0] = (costs[j] - prices[j] - price) * scale;
        bits[0] = (bits[0] & ~TAG) | ((salt + j * stride) & TAG);
        const lane = (j + Math.floor(j / LANES) + (LANES - 1) * Math.ceil(end / LANES)) % LANES;
        if (figure[0] < rowBest[lane]) rowBest[lane] = figure[0];
        if (figure[0] < columnBest[group * WINDOW + j]) columnBest[group * WINDOW + j] = figure[0];
      }
    },
    lowest(end) {
      let found = Infinity;
      for (let j = 0; j < end; j++) if (costs[j] - prices[j] < found) found = costs[j] - prices[j];
      return found;
    },
    lower(end, price) {
      for (let j = 0; j < end; j++) if (costs[j] - price < prices[j]) prices[j] = costs[j] - price;
    },
    skipUsual: (k) => k,
  };
}

function loadKernels(): Kernels {
  try {
    const bytes = Uint8Array.from(atob(KERNEL_BYTES), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Kernels;
  } catch {
    // Safari before 16.4 has no SIMD, and a page's security policy may forbid WebAssembly.
    return plainKernels();
  }
}

const kernels = loadKernels();
const { buffer } = kernels.memory;

export const { sift, lowest, lower, skipUsual } = kernels;
export const costs = new Float64Array(buffer, 0, WINDOW + LANES);
export const prices = new Float64Array(buffer, 16384, WINDOW + LANES);
export const columnBest = new Float32Array(buffer, 32768, GROUPS * WINDOW);
export const columnTags = new Int32Array(buffer, 32768, GROUPS * WINDOW);
export const rowBest = new Float32Array(buffer, 28672, LANES);
export const rowTags = new Int32Array(buffer, 28672, LANES);

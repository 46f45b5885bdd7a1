// The figures that Companys and Ribas publish. They are shown beside ours, and enter no computation.

export const TABLE_1: ReadonlyMap<string, { readonly lambda: number; readonly mu: number }> = new Map([
  ['N_A1', { lambda: 0.45, mu: 0.35 }],
  ['N_A2', { lambda: 0.1, mu: 0.35 }],
  ['N_A3', { lambda: 0.1, mu: 0.3 }],
  ['N_A4', { lambda: 0.15, mu: 0.35 }],
]);

export const TABLE_2_PROCEDURES = ['N_A1', 'N_A2', 'N_A3', 'N_A4', 'N_EDD', 'N_sl', 'N_FPD'];

/** By jobs × machines. The paper prints its last size as a second 50 × 20. */
// prettier-ignore
export const TABLE_2: ReadonlyMap<string, { readonly meanRdi: number[]; readonly wins: number[] }> = new Map([
  ['20 × 5', { meanRdi: [0.47, 0.31, 0.49, 0.31, 0.44, 0.41, 0.48], wins: [11, 14, 7, 14, 11, 16, 12] }],
  ['20 × 10', { meanRdi: [0.47, 0.43, 0.43, 0.43, 0.43, 0.57, 0.43], wins: [7, 9, 9, 9, 15, 2, 14] }],
  ['20 × 20', { meanRdi: [0.56, 0.41, 0.45, 0.41, 0.42, 0.43, 0.60], wins: [5, 12, 8, 12, 12, 8, 8] }],
  ['50 × 5', { meanRdi: [0.37, 0.38, 0.33, 0.38, 0.42, 0.49, 0.65], wins: [11, 10, 10, 10, 10, 8, 3] }],
  ['50 × 10', { meanRdi: [0.51, 0.54, 0.41, 0.54, 0.49, 0.48, 0.59], wins: [6, 6, 12, 6, 7, 5, 8] }],
  ['50 × 20', { meanRdi: [0.51, 0.54, 0.47, 0.53, 0.46, 0.42, 0.56], wins: [2, 4, 10, 4, 5, 14, 6] }],
  ['100 × 5', { meanRdi: [0.29, 0.27, 0.22, 0.27, 0.34, 0.30, 0.74], wins: [10, 9, 11, 9, 11, 12, 6] }],
  ['100 × 10', { meanRdi: [0.33, 0.32, 0.37, 0.32, 0.34, 0.33, 0.68], wins: [13, 8, 4, 8, 6, 4, 11] }],
  ['100 × 20', { meanRdi: [0.44, 0.46, 0.42, 0.46, 0.45, 0.46, 0.56], wins: [3, 6, 6, 6, 7, 6, 13] }],
  ['200 × 10', { meanRdi: [0.33, 0.33, 0.33, 0.33, 0.47, 0.53, 0.79], wins: [14, 11, 9, 12, 9, 7, 0] }],
  ['200 × 20', { meanRdi: [0.32, 0.37, 0.44, 0.38, 0.42, 0.54, 0.68], wins: [10, 12, 8, 11, 8, 1, 4] }],
  ['500 × 20', { meanRdi: [0.27, 0.42, 0.34, 0.42, 0.51, 0.50, 0.73], wins: [18, 14, 7, 13, 3, 5, 2] }],
  ['all', { meanRdi: [0.41, 0.40, 0.39, 0.40, 0.43, 0.45, 0.62], wins: [110, 115, 101, 114, 104, 88, 87] }],
]);

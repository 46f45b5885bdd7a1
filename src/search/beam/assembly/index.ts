export { advance, begin, finish } from './levels';
export { DUE_DATES, SEQUENCE, setSize, SIZES, TIMES, WEIGHTS } from './memory';

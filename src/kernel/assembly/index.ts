export { construct } from './construction';
export { insert } from './insertion';
export { totalTardiness } from './line';
export { DUE_DATES, JOB_TIMES, SEQUENCE, setSize } from './memory';

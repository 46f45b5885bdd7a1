export { construct } from './construction';
export { insert } from './insertion';
export { DUE_DATES, JOB_TIMES, SEQUENCE, setSize } from './memory';

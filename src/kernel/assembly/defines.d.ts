/** 2, 4 or 8. The build compiles the kernel once for each, and branches on it cost nothing. */
declare const LANE_BYTES: i32;

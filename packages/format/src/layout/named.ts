/** `Sun, 03 Jan 2021 00:05:09 -0330` */
export const EMAIL = "%a, %d %b %Y %H:%M:%S %z";

/** `Sun, 03 Jan 2021 00:05:09 -0330 NST` */
export const EMAIL_Z = "%a, %d %b %Y %H:%M:%S %z %Z";

/** `Sun Jan  3 00:05:09 NST 2021` */
export const POSIX = "%a %b %e %H:%M:%S %Z %Y";

/** `2021-01-03 00:05:09` */
export const STAMP = "%Y-%m-%d %H:%M:%S";

/** `2021-01-03 00:05:09.012345678` */
export const STAMP_NANO = "%Y-%m-%d %H:%M:%S.%N";

/** `2021-01-03 00:05:09.012345678 -0330` */
export const STAMP_ZOFF = "%Y-%m-%d %H:%M:%S.%N %z";

/** `2021-01-03 00:05:09.012345678 -0330 NST America/St_Johns` */
export const STAMP_NOZL = "%Y-%m-%d %H:%M:%S.%N %z %Z %L";

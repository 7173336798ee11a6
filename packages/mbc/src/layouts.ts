// The first five are those of @orrery/format, which this package does not depend on. A test keeps them the same.

/** `Tue, 16 Taur 0207 08:49:22 +0000` */
export const EMAIL = "%a, %d %b %Y %H:%M:%S %z";

/** `Tue, 16 Taur 0207 08:49:22 +0000 MTC` */
export const EMAIL_Z = "%a, %d %b %Y %H:%M:%S %z %Z";

/** `0191-20-23 07:05:32` */
export const STAMP = "%Y-%m-%d %H:%M:%S";

/** `0191-20-23 07:05:32.608721776` */
export const STAMP_NANO = "%Y-%m-%d %H:%M:%S.%N";

/** `0191-20-23 07:05:32.608721776 +0000 MTC MTC` */
export const STAMP_NOZL = "%Y-%m-%d %H:%M:%S.%N %z %Z %L";

/** `0191 Boötes 23, Tue 07:05 MTC` */
export const STELLAR = "%Y %B %d, %a %H:%M %Z";

/** `0218-W39-5 09:20:53` */
export const WKSTAMP = "%Y-W%W-%u %H:%M:%S";

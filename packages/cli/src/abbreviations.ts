// Zone abbreviations. None is ever looked up to convert a time, since many have several meanings. They are known so
// that one is never taken for an ordinary word.

/** The abbreviations in common use, by their offset in hours. */
const BY_OFFSET: readonly (readonly [hours: number, names: string])[] = [
  [-11, "SST"],
  [-10, "HST HAST CKT TAHT"],
  [-9, "AKST HDT HADT"],
  [-8, "PST AKDT PT"],
  [-7, "MST PDT PT MT"],
  [-6, "CST MDT MT CT GALT"],
  [-5, "EST CDT CST CT ET COT ECT PET"],
  [-4, "AST EDT CDT ET AMT CLT GYT PYT VET"],
  [-3.5, "NST"],
  [-3, "ADT AMST ART BRT CLST FKST GFT PYST SRT UYT WGT"],
  [-2.5, "NDT"],
  [-2, "BRST FNT UYST WGST"],
  [-1, "AZOT CVT EGT"],
  [0, "UTC GMT UT WET AZOST"],
  [1, "CET BST IST MET MEZ WAT WEST"],
  [2, "CEST CEDT CAT EET IST MEST MESZ SAST WAST"],
  [3, "EEST AST EAT FET IDT MSK TRT"],
  [3.5, "IRST"],
  [4, "GST AMT AZT MSD MUT SAMT SCT"],
  [4.5, "AFT IRDT"],
  [5, "PKT MVT TJT TMT UZT YEKT"],
  [5.5, "IST SLST"],
  [5.75, "NPT"],
  [6, "BDT BST BTT ALMT KGT OMST PKST"],
  [6.5, "MMT"],
  [7, "ICT WIB KRAT NOVT"],
  [8, "CST AWST BNT HKT IRKT MYT PHT PST SGT ULAT WITA"],
  [9, "JST KST AWDT HKST WIT YAKT"],
  [9.5, "ACST"],
  [10, "AEST ChST PGT VLAT"],
  [10.5, "ACDT LHST"],
  [11, "AEDT LHDT MAGT NCT SBT"],
  [12, "NZST FJT PETT"],
  [12.75, "CHAST"],
  [13, "NZDT FJST"],
  [13.75, "CHADT"],
];

const OFFSETS: Map<string, number[]> = new Map();
for (const [hours, names] of BY_OFFSET) {
  for (const name of names.split(" ")) OFFSETS.set(name, [...(OFFSETS.get(name) ?? []), hours * 3600]);
}

/** Every abbreviation that is known. */
export const ABBREVIATIONS: readonly string[] = [...OFFSETS.keys()];

/** Returns the offsets, in seconds east, that an abbreviation may stand for. */
export function offsetsCalled(abbreviation: string): readonly number[] {
  return OFFSETS.get(abbreviation) ?? [];
}

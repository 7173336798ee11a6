// The little of Markdown that the tests read: fenced blocks, headings and links.

/** A fenced block of code. */
export interface Block {
  readonly language: string;
  readonly code: string;
  /** Where the code starts, from 1. */
  readonly line: number;
}

const FENCED: RegExp = /^[ \t]*(`{3,})(\w*).*\n([\s\S]*?)^[ \t]*\1[ \t]*$/gm;

/** Returns a page's fenced blocks. */
export function blocks(page: string): Block[] {
  return [...page.matchAll(FENCED)].map(({ 2: language = "", 3: code = "", index }) => ({
    language,
    code,
    line: page.slice(0, index).split("\n").length + 1,
  }));
}

/** Returns the anchors that GitHub gives to a page's headings. */
export function anchors(page: string): string[] {
  const seen = new Map<string, number>();
  return [...page.replace(FENCED, "").matchAll(/^#+ +(.+)$/gm)].map(([, title = ""]) => {
    const slug = title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    const repeats = seen.get(slug) ?? 0;
    seen.set(slug, repeats + 1);
    return repeats ? `${slug}-${repeats}` : slug;
  });
}

/** Returns the targets of a page's links and images that stay within the repository. */
export function relativeLinks(page: string): string[] {
  const prose = page.replace(FENCED, "").replace(/`[^`\n]*`/g, "");
  return [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]^]+\]: +(\S+)|\b(?:href|src|srcset)="([^"]+)"/gm)]
    .map((match) => match[1] ?? match[2] ?? match[3] ?? "")
    .filter((target) => !/^[a-z]+:/.test(target));
}

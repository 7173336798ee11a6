/** A base class whose instances `console.log` shows as one short line, in Node, Deno and Bun. */
export const Inspectable: new () => object = class {
  [Symbol.for("nodejs.util.inspect.custom")](this: { kind: string }): string {
    return `${this.kind} <${this}>`;
  }
};

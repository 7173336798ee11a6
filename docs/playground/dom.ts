// The page is built from nodes, never from markup, so whatever a user types stays text.

type Attributes = Readonly<Record<string, string | number>>;
type Child = Node | string;

/** Returns an element of index.html. */
export function byId<T extends Element>(id: string, kind: new () => T): T {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`index.html has no ${kind.name} with the id ${id}`);
}

/** Sets an element's text. Text that has not changed is left alone, so that a selection in it survives. */
export function setText(id: string, text: string): void {
  const element = byId(id, Element);
  if (element.textContent !== text) element.textContent = text;
}

/** Makes an HTML element. */
export function html(tag: keyof HTMLElementTagNameMap, attributes: Attributes, ...children: Child[]): HTMLElement {
  return fill(document.createElement(tag), attributes, children);
}

/** Makes an SVG element. */
export function svg(tag: keyof SVGElementTagNameMap, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Makes a button that submits no form. */
export function button(attributes: Attributes, onPress: () => void, ...children: Child[]): HTMLElement {
  const element = html("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", onPress);
  return element;
}

function fill<T extends Element>(element: T, attributes: Attributes, children: readonly Child[]): T {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

// htl types every template as `Node | null`. Ours each have one root element, whose kind the caller may name.
declare module "npm:htl" {
  export function html<Root extends HTMLElement = HTMLElement>(text: TemplateStringsArray, ...values: unknown[]): Root;
  export function svg<Root extends SVGElement = SVGElement>(text: TemplateStringsArray, ...values: unknown[]): Root;
}

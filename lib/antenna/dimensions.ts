// Named dimensions. Any length or permittivity of a design may be a formula of them. A parsed design holds plain numbers,
// and beside them the formula that gave each. A number that is then edited by itself has left its formula.
import {checkNumber, checkObject, describeValue, InputError, pathOf, says} from "./checks.js";
import {
  type AnyDesign,
  type AnyDesignInput,
  type Design,
  type DesignInput,
  type Dimension,
  type Structure,
  versionOf
} from "./design.js";
import {type Formula, FormulaError, parseFormula} from "./formula/formula.js";
import {LIMITS} from "./limits.js";

export type Values = Record<string, number>;

type Tree = Record<string | number, unknown>;

const NAME = /^[a-z][a-z\d_]{0,39}$/i;

/** The keys under which a formula may stand. */
const GEOMETRY = ["rings", "probe", "coax", "waveguide", "groundRadiusMm", "mast", "parts"] as const;

const isTree = (value: unknown): value is Tree => typeof value === "object" && value !== null;

export function parseDimensions(input: unknown): Record<string, Dimension> {
  const entries = Object.entries(checkObject("dimensions", input, Object.keys(input ?? {})));
  checkNumber("the number of dimensions", entries.length, {max: LIMITS.dimensions});
  return Object.fromEntries(
    entries.map(([name, entry]) => {
      if (!NAME.test(name)) {
        const problem = `has the name ${describeValue(name)}; use letters, digits and _, with a letter first`;
        throw new InputError("dimensions", problem);
      }
      const path = `dimensions.${name}`;
      const given = checkObject(path, entry, ["value", "min", "max", "toleranceMm"]);
      const min = checkNumber(`${path}.min`, given.min);
      const max = checkNumber(`${path}.max`, given.max, {min, reason: says`no less than ${`${path}.min`}`});
      const dimension: Dimension = {value: checkNumber(`${path}.value`, given.value, {min, max}), min, max};
      if (given.toleranceMm === undefined) return [name, dimension];
      return [name, {...dimension, toleranceMm: checkNumber(`${path}.toleranceMm`, given.toleranceMm, {min: 0})}];
    })
  );
}

export const valuesOf = ({dimensions = {}}: Pick<DesignInput, "dimensions">): Values =>
  Object.fromEntries(Object.entries(dimensions).map(([name, {value}]) => [name, value]));

/** A copy of a design's geometry in which `replace` has seen each number and formula, with its place. */
function mapGeometry<Whole extends object>(design: Whole, replace: (leaf: unknown, path: string) => unknown): Whole {
  function visit(node: unknown, path: string, depth: number): unknown {
    if (!isTree(node) || depth > 4) return replace(node, path);
    if (Array.isArray(node)) return node.map((item, i) => visit(item, `${path}[${i}]`, depth + 1));
    return Object.fromEntries(
      Object.entries(node).map(([key, item]) => [key, visit(item, `${path}.${key}`, depth + 1)])
    );
  }
  const present = GEOMETRY.filter((key) => key in design);
  return {...design, ...Object.fromEntries(present.map((key) => [key, visit((design as Tree)[key], key, 0)]))};
}

/** The formulas of the last set of names, since a search or a drag works the same ones out again and again. */
let compiled = {names: "", formulas: new Map<string, Formula>()};

function compile(path: string, text: string, names: string[]): Formula {
  if (compiled.names !== names.join()) compiled = {names: names.join(), formulas: new Map()};
  try {
    const formula = compiled.formulas.get(text) ?? parseFormula(text, names);
    compiled.formulas.set(text, formula);
    return formula;
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new InputError(path, `is the formula ${describeValue(text)}, which ${error.problem}`, "formula");
  }
}

/** So that "a + b" and a number meant to equal it are equal. */
const tidied = (value: number): number => Math.round(value * 1e9) / 1e9 + 0;

/** A file's geometry with each formula worked out, and the formulas by their places. The numbers are not yet checked. */
export function evaluated(file: Tree, dimensions: Record<string, Dimension>): Tree & Pick<Design, "formulas"> {
  const [names, values] = [Object.keys(dimensions), valuesOf({dimensions})];
  const earlier = (isTree(file.formulas) ? file.formulas : {}) as NonNullable<Design["formulas"]>;
  const formulas: Design["formulas"] = {};
  const plain = mapGeometry(file, (leaf, path) => {
    const text = typeof leaf === "string" ? leaf : earlier[path]?.value === leaf ? earlier[path]?.text : undefined;
    if (text === undefined) return leaf;
    formulas[path] = {text, value: tidied(compile(path, String(text), names)(values))};
    return formulas[path].value;
  });
  return {...plain, formulas};
}

/** The design as its file holds it: with each formula in the place of its number. */
export function withFormulas(design: Design): DesignInput;
export function withFormulas(design: AnyDesign): AnyDesignInput;
export function withFormulas({formulas, ...design}: AnyDesign): AnyDesignInput {
  return formulas ? mapGeometry(design, (leaf, path) => formulas[path]?.text ?? leaf) : design;
}

/** A design of our own drawing with its formulas worked out. The caller checks it with `parseDesign`. */
export function unchecked<Whole extends Structure = Design>(file: DesignInput | Structure): Whole {
  const design = evaluated({...file}, file.dimensions ?? {}) as unknown as Whole;
  if (design.parts?.length === 0) delete design.parts;
  return design;
}

/**
 * The design with other values for some of its dimensions. Whatever takes the result checks it.
 *
 * @example
 * const rod = {frequencyGHz: 2, dimensions: {length: {value: 36, min: 20, max: 90}}, rings: [], probe: {heightMm: "length"}};
 * const longer = solveFullWave(withDimensions(parseDesign(rod), {length: 70}));
 */
export function withDimensions<Whole extends Structure>(design: Whole, values: Values): Whole {
  const {dimensions = {}} = design;
  checkObject("dimensions", values, Object.keys(dimensions));
  const changed = Object.entries(dimensions).map(([name, each]) => [
    name,
    {...each, value: values[name] ?? each.value}
  ]);
  return unchecked({...design, dimensions: Object.fromEntries(changed)});
}

/** The same shape in plain numbers. */
export function withoutDimensions<Whole extends Structure>(design: Whole): Whole {
  const plain = {...design};
  delete plain.dimensions;
  delete plain.formulas;
  return {...plain, version: versionOf(plain)};
}

/** For a search: the plain, unchecked geometry at any values of a parsed design's dimensions. */
export function geometryFunction<Whole extends Structure>(design: Whole): (values: Values) => Whole {
  const names = Object.keys(design.dimensions ?? {});
  const places = Object.entries(design.formulas ?? {}).map(([path, {text}]) => ({
    keys: pathOf(path),
    formula: compile(path, text, names)
  }));
  const template = JSON.stringify({...withoutDimensions(design), requirement: undefined});
  return (values) => {
    const copy = JSON.parse(template);
    for (const {keys, formula} of places) {
      let owner = copy;
      for (let i = 0; i < keys.length - 1; i++) owner = owner[keys[i]];
      owner[keys[keys.length - 1]] = tidied(formula(values));
    }
    return copy;
  };
}

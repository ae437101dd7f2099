// What a cell declares and uses, found by Framework's own analysis, so that a cell means here what it means in a page.
import {checkAssignments} from "@observablehq/framework/dist/javascript/assignments.js";
import {findDeclarations} from "@observablehq/framework/dist/javascript/declarations.js";
import {findReferences} from "@observablehq/framework/dist/javascript/references.js";
import {type Expression, type Identifier, type ImportDeclaration, parse, parseExpressionAt, tokenizer} from "acorn";

export interface ParsedCell {
  /** A lone expression displays itself. */
  isExpression: boolean;
  /** It ends in a value that its author seems to want shown. */
  endsInValue?: boolean;
  imports: ImportDeclaration[];
  /** At the top level, imported names included. */
  declarations: Identifier[];
  /** The names that it uses and does not declare. */
  references: Identifier[];
}

const OPTIONS = {ecmaVersion: "latest", sourceType: "module", locations: true, preserveParens: true} as const;

/** Throws a SyntaxError whose message ends in `(line:column)`. */
export function parseCell(source: string): ParsedCell {
  const body = loneExpression(source) ?? parse(source, {...OPTIONS, preserveParens: false});
  const references = findReferences(body, {globals: new Set()});
  checkAssignments(body, references, source);
  if (body.type !== "Program") return {isExpression: true, imports: [], declarations: [], references};
  const exported = body.body.find(({type}) => type.startsWith("Export"));
  if (exported) throw new SyntaxError(`Cells share their names without "export" (${exported.loc?.start.line}:0)`);
  const imports = body.body.filter((node) => node.type === "ImportDeclaration");
  const last = body.body.at(-1);
  const isValue = last?.type === "ExpressionStatement" && last.expression.type !== "AssignmentExpression";
  const endsInValue = isValue && (body.body.length === 1 || source[last.end - 1] !== ";");
  return {isExpression: false, endsInValue, imports, declarations: findDeclarations(body, source), references};
}

function loneExpression(source: string): Expression | undefined {
  try {
    const node = parseExpressionAt(source, 0, OPTIONS);
    const isDeclaration = (node.type === "FunctionExpression" || node.type === "ClassExpression") && node.id;
    const isAll = tokenizer(source.slice(node.end), OPTIONS).getToken().type.label === "eof";
    return isAll && !isDeclaration ? node : undefined;
  } catch {
    return undefined;
  }
}

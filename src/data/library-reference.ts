// The public library as TypeScript sees it, for the editor's completions.
import ts from "typescript";
import type {Entry, Export} from "../notebook/reference.js";

const MAX_TYPE_LENGTH = 80;

export function libraryReference(entryFile = "lib/index.ts"): Export[] {
  const program = ts.createProgram([entryFile], {strict: true, lib: ["lib.es2023.d.ts"], types: []});
  const checker = program.getTypeChecker();
  const index = checker.getSymbolAtLocation(program.getSourceFile(entryFile) as ts.Node) as ts.Symbol;

  const docOf = (symbol: ts.Symbol): string =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, " ");

  function typeText(type: ts.Type): string {
    const text = checker.typeToString(type).replace(/ \| undefined$|<ArrayBufferLike>/g, "");
    return text.length > MAX_TYPE_LENGTH ? "object" : text;
  }

  /** The fields of an object; none for a number, a list or a function. */
  function fieldsOf(whole: ts.Type): Entry[] {
    const type = checker.getNonNullableType(whole);
    const isPlain = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && !type.getNumberIndexType();
    return (isPlain ? type.getProperties() : []).map((field) => ({
      name: field.name,
      type: typeText(checker.getTypeOfSymbol(field)),
      doc: docOf(field),
      isOptional: Boolean(field.flags & ts.SymbolFlags.Optional)
    }));
  }

  function parameterOf(symbol: ts.Symbol): {text: string; fields: Entry[]} {
    const declaration = symbol.valueDeclaration as ts.ParameterDeclaration;
    const type = checker.getTypeOfSymbol(symbol);
    const fields = fieldsOf(type);
    const mark = (isOptional?: boolean): string => (isOptional ? "?" : "");
    // Options are spelled out. A design is too well known to need that.
    const isNamed =
      ts.isIdentifier(declaration.name) && (fields.length === 0 || fields.some(({name}) => name === "rings"));
    const text = isNamed
      ? `${symbol.name}${mark(checker.isOptionalParameter(declaration))}: ${typeText(type)}`
      : `{${fields.map(({name, isOptional}) => name + mark(isOptional)).join(", ")}}`;
    return {text, fields};
  }

  return checker.getExportsOfModule(index).flatMap((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    if (!(symbol.flags & ts.SymbolFlags.Value)) return [];
    const call = checker.getTypeOfSymbol(symbol).getCallSignatures().at(0);
    const parameters = call?.parameters.map(parameterOf) ?? [];
    const type = call ? `(${parameters.map(({text}) => text).join(", ")}): ${typeText(call.getReturnType())}` : "";
    return [{name: alias.name, type, doc: docOf(symbol), parameters: parameters.map(({fields}) => fields)}];
  });
}

// What lib/index.ts exports, as the type checker sees it.
import ts from "typescript";

export const CLIENT = "client.ts";
const ENTRY = "lib/index.ts";

export interface PublicFunction {
  name: string;
  /** The keys of each argument that is an object. Of several signatures, the first is for a probe on the axis. */
  argumentKeys: string[][];
  examples: string[];
}

const OPTIONS: ts.CompilerOptions = {strict: true, lib: ["lib.es2023.d.ts"], types: []};

/** The library, and any `client` of it: source text that stands in the project's root as client.ts. */
export function libraryProgram(client = ""): ts.Program {
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (file) => (file === CLIENT ? client : ts.sys.readFile(file));
  return ts.createProgram([ENTRY, CLIENT], OPTIONS, host);
}

export function publicFunctions(): PublicFunction[] {
  const program = libraryProgram();
  const checker = program.getTypeChecker();
  const isOurs = ({declarations}: ts.Symbol): boolean =>
    !declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));
  const members = (type: ts.Type): ts.Symbol[] =>
    type.isUnion() ? type.types.flatMap(members) : type.getProperties().filter(isOurs).filter(isWord);
  const argumentsOf = ({parameters}: ts.Signature): ts.Type[] => parameters.map((one) => checker.getTypeOfSymbol(one));

  const entry = checker.getSymbolAtLocation(program.getSourceFile(ENTRY) as ts.Node) as ts.Symbol;
  return checker.getExportsOfModule(entry).flatMap((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const type = checker.getTypeOfSymbol(symbol);
    const calls = type.getCallSignatures();
    if (calls.length === 0) return [];
    const examples = symbol.getJsDocTags().filter((tag) => tag.name === "example");
    return {
      name: alias.name,
      argumentKeys: argumentsOf(calls[0]).map((argument) => members(argument).map(({name}) => name)),
      examples: examples.map((tag) => ts.displayPartsToString(tag.text))
    };
  });
}

const isWord = ({name}: ts.Symbol): boolean => /^[a-z]\w*$/i.test(name) && name !== "length";

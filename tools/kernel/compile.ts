// Compiles lib/kernel into a module that holds its WebAssembly, so that the library needs no loader and no request.
import {main as asc} from "assemblyscript/asc";

export const BINARY_MODULE = "lib/numerics/kernel-binary.ts";

/** 16 MB, of which only what is used is resident. Growing it makes V8 compile the solver's JavaScript again. */
const INITIAL_PAGES = 256;

export async function compileKernel(): Promise<string> {
  let binary = Buffer.alloc(0);
  const flags = `-O3 --converge --noAssert --enable simd --runtime stub --initialMemory ${INITIAL_PAGES}`;
  const {error, stderr} = await asc(["lib/kernel/index.ts", "--outFile", "kernel.wasm", ...flags.split(" ")], {
    writeFile: (_, contents) => void (binary = Buffer.from(contents))
  });
  if (error) throw new Error(`The kernel does not compile:\n${stderr}`);
  return `// Written by \`npm run build:kernel\` from lib/kernel.
export const KERNEL_BASE64: string =
  "${binary.toString("base64")}";
`;
}

// The solver's arithmetic, in AssemblyScript. `npm run build:kernel` compiles it into lib/numerics/kernel-binary.ts.
export {condenseColumn} from "./column";
export {giveBackTo, take} from "./memory";
export {factorRows} from "./skyline";

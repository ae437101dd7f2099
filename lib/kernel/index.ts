// The solver's arithmetic, in AssemblyScript. `npm run build:kernel` compiles it into lib/numerics/kernel-binary.ts.
export {condenseColumn, recoverColumn, reduceLoad} from "./column";
export {addToFront, eliminateFront, solveFrontBackward, solveFrontForward} from "./fronts";
export {addToChain, addToInterface, setFromInterface} from "./interfaces";
export {giveBackTo, take} from "./memory";
export {factorBlock, factorRows, solveRows} from "./skyline";
export {addRealMatrix, takeElementMatrix} from "./vertical";

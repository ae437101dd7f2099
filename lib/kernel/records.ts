// What the library hands over. A record is a list of integers and addresses, which it writes in the order of these fields.
import {Complexes} from "./complex";
import {take} from "./memory";

@unmanaged
export class Numbers<Type> {
  [key: i32]: Type;

  static take<Type>(count: i32): Numbers<Type> {
    return changetype<Numbers<Type>>(take(i32(sizeof<Type>()) * count));
  }

  @operator("[]") get(i: i32): Type {
    return load<Type>(changetype<usize>(this) + sizeof<Type>() * i);
  }

  @operator("[]=") set(i: i32, value: Type): void {
    store<Type>(changetype<usize>(this) + sizeof<Type>() * i, value);
  }
}

/** Row i of a symmetric matrix is stored from column `first[i]` to the diagonal, and entry (i, j) is at `origin[i] + j`. */
@unmanaged
export class Skyline {
  size: i32;
  entries: i32;
  first: Numbers<i32>;
  origin: Numbers<i32>;
}

/** The elements of a column's line in z. */
@unmanaged
export class Elements {
  count: i32;
  nodeCount: i32;
  firstNodes: Numbers<i32>;
  /** An absorber, whose order is 1, has a 0 here. */
  orders: Numbers<i32>;
  /** Four for each element: its length, its 1/ε, and what its lower and upper ends add to the diagonal. */
  coefficients: Complexes;
  /** By order, on the unit interval: the nodes' weights, and then ∫ φᵢ′ φⱼ′ dx row by row. */
  rules: Numbers<Numbers<f64>>;
}

/** A column's matrices in ρ. The first and last rows belong to the interfaces. */
@unmanaged
export class Radial {
  width: i32;
  stiffness: Complexes;
  mass: Complexes;
}

/** A dense matrix's unknowns, of which the first `count` are eliminated in it. */
@unmanaged
export class Front {
  size: i32;
  count: i32;
  nodes: Numbers<i32>;
  /** Room for their rows of D Lᵀ, with 1/D on the diagonal. */
  rows: Complexes;
}

/** The entries of the real, sparse matrix P that takes values on an interface to a column's nodes. */
@unmanaged
export class Prolongation {
  count: i32;
  fineNodes: Numbers<i32>;
  interfaceNodes: Numbers<i32>;
  weights: Numbers<f64>;
}

/** An interface's rows in the chain. Without a prolongation, its nodes are the column's. */
@unmanaged
export class Interface {
  start: i32;
  size: i32;
  prolongation: Prolongation | null;
}

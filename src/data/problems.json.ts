import {answersTo} from "../studies/problems/answers.js";
import {asInBook, PROBLEM_NAMES} from "../studies/problems/givens.js";
import {emit, readPrinted} from "./loader-io.js";

const {table11} = readPrinted();

export default emit(Object.fromEntries(PROBLEM_NAMES.map((name) => [name, answersTo(asInBook(name), table11)])));

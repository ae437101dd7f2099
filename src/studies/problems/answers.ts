// One worked answer for each step of a problem, whatever its numbers. The book's pages and the instructor's key share them.
import type {PrintedAntenna} from "../antennas.js";
import {metalOrPrint, nearTheLimit, rulesToBlock} from "./designs.js";
import type {Assignment, Numbers, ProblemName} from "./givens.js";
import {auditRow, takeApart, testTheRule} from "./lags.js";
import {howTall, linkBudget, measureReflection, twoSlabs} from "./slabs.js";

const WORKINGS: {[Name in ProblemName]: (numbers: Numbers<Name>, table11: PrintedAntenna[]) => string[]} = {
  "problem-chapter-1": linkBudget,
  "problem-surface-wave": twoSlabs,
  "problem-chapter-2": measureReflection,
  "problem-chapter-3": howTall,
  "problem-chapter-4": testTheRule,
  "problem-feed-and-wave": takeApart,
  "problem-chapter-5": rulesToBlock,
  "problem-beyond": nearTheLimit,
  "problem-worth-building": metalOrPrint,
  "problem-rerun": auditRow
};

/** In an answer, `_{…}` is a subscript. */
export const answersTo = ({name, numbers}: Assignment, table11: PrintedAntenna[]): string[] =>
  WORKINGS[name](numbers as never, table11);
